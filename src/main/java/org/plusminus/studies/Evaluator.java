package org.plusminus.studies;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.estimates.Estimate;
import org.plusminus.estimates.Estimates;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.runtime.Installation;
import org.plusminus.platform.ui.Columns;
import org.plusminus.platform.ui.DataTable;
import org.plusminus.platform.ui.Numbers;
import org.plusminus.records.Records;
import org.plusminus.records.catalogue.Aliases;
import org.plusminus.records.catalogue.Analyser;
import org.plusminus.records.catalogue.Measurand;
import org.plusminus.records.catalogue.Measurands;
import org.plusminus.records.equipment.CalibratedPoint;
import org.plusminus.records.equipment.Equipment;
import org.plusminus.records.equipment.Instrument;
import org.plusminus.records.laboratory.Laboratory;
import org.plusminus.records.laboratory.LaboratoryService;
import org.plusminus.records.listings.RecordKind;
import org.plusminus.records.specifications.Specification;
import org.plusminus.studies.frame.ContentReader;
import org.plusminus.studies.frame.ContentToForm;
import org.plusminus.studies.frame.Document;
import org.plusminus.studies.frame.Examined;
import org.plusminus.studies.frame.Exhibit;
import org.plusminus.studies.frame.Section;
import org.plusminus.studies.frame.Sources;
import org.plusminus.studies.frame.StudyOutcome;

/** Computes studies from their content and the laboratory's records. Nothing is stored, so a caller can go on after a refusal. */
@ApplicationScoped
@Transactional(dontRollbackOn = InputRefusedException.class)
class Evaluator {
    private static final int MOST_CHARACTERS = 1_000_000;

    private final Estimates estimates;
    private final Measurands measurands;
    private final LaboratoryService laboratory;
    private final Records records;
    private final Aliases aliases;
    private final String software;

    Evaluator(
            Estimates estimates,
            Measurands measurands,
            LaboratoryService laboratory,
            Records records,
            Aliases aliases,
            Installation installation) {
        this.aliases = aliases;
        this.records = records;
        this.estimates = estimates;
        this.measurands = measurands;
        this.laboratory = laboratory;
        software = installation.software();
    }

    Evaluated evaluate(Study study) {
        return evaluate(study.kind, study.json());
    }

    Evaluated evaluate(StudyKind kind, @Nullable JsonNode body) {
        if (!(body instanceof ObjectNode content)) {
            throw new InputRefusedException(null, "A study's content must be a JSON object.");
        }
        if (content.toString().length() > MOST_CHARACTERS) {
            throw InputRefusedException.tooLarge("A study's content may have at most 1 MB.");
        }
        Sources sources = sources(name -> Equipment.named(name).map(Equipment::instrument));
        StudyOutcome outcome = kind.sheet().evaluate(ContentReader.of(content), sources);
        List<Section> entered = new ArrayList<>(ContentToForm.entered(kind.sheet(), content));
        if (!sources.used().isEmpty()) {
            entered.add(equipment(sources.used()));
        }
        Document document = outcome.document().with(sources.cautions(), entered);
        boolean moving = kind.sheet().followsEstimates(content);
        return new Evaluated(
                content, sources.used(), StudyJson.tree(outcome.result()), document, moving, outcome.attestation());
    }

    /** With the equipment as it was when the version was approved. */
    Sources sourcesOf(StudyVersion version) {
        return sources(name -> version.evaluated().equipment().stream()
                .filter(one -> one.name().equals(name))
                .map(Sources.Used::instrument)
                .findFirst());
    }

    /** A sentence for each piece of the version's equipment that is no longer as it was. */
    List<String> changedEquipment(StudyVersion version) {
        List<String> changed = new ArrayList<>();
        for (Instrument then : instruments(version.evaluated().equipment())) {
            Equipment now = Equipment.findById(then.id());
            boolean same = now.kind == then.kind() && now.instrument().points().equals(then.points());
            if (now.withdrawnAt != null || !same) {
                String what = now.withdrawnAt == null ? " has had other calibration figures" : " has been withdrawn";
                changed.add(
                        then.name() + what + " since version " + version.number()
                                + " was approved, and U is still that version's. For a sample that was measured after that, approve the method anew first.");
            }
        }
        return changed;
    }

    private static List<Instrument> instruments(List<Sources.Used> used) {
        return used.stream().map(Sources.Used::instrument).distinct().toList();
    }

    private Sources sources(Function<String, Optional<Instrument>> equipment) {
        LocalDate today = laboratory.today();
        Period year = Period.twelveMonthsTo(today);
        Function<Measurand, Estimate> estimate =
                one -> estimates.within(List.of(one), year).get(0);
        return new Sources(
                equipment,
                name -> measurands.named(name).map(estimate),
                name -> measurands.named(name).map(one -> examined(one, today)),
                today);
    }

    private Examined examined(Measurand measurand, LocalDate today) {
        return new Examined(
                measurand.name,
                measurand.unit,
                measurand.examined(),
                records.of(Specification.class, List.of(measurand.id)).stream()
                        .map(Specification::requirement)
                        .filter(one -> one.inForceOn(today))
                        .toList(),
                Stream.concat(
                                Analyser.inUse().stream().map(one -> one.nameKey),
                                aliases.presentAnalysers().keySet().stream())
                        .collect(Collectors.toSet()));
    }

    StudySnapshot freeze(
            String title,
            @Nullable String description,
            String user,
            Instant time,
            @Nullable String comment,
            Evaluated evaluated) {
        Laboratory own = laboratory.current();
        return new StudySnapshot(
                StudySnapshot.FORMAT,
                title,
                description,
                own.name,
                own.demonstration,
                software,
                user,
                time,
                laboratory.time(time),
                comment,
                evaluated);
    }

    private static Section equipment(List<Sources.Used> used) {
        DataTable table = new Columns<>(instruments(used))
                .text("Equipment", Instrument::name)
                .text("Certificate", Instrument::certificate)
                .text("Calibrated", one -> Objects.toString(one.calibratedOn(), ""))
                .text("Due", one -> Objects.toString(one.due(), ""))
                .text(
                        "Points",
                        one -> one.points().stream()
                                .map(point -> words(point, one))
                                .collect(Collectors.joining(", ")))
                .linkedTo(one -> RecordKind.EQUIPMENT.address() + "/" + one.id());
        return Section.of("Equipment", "", Exhibit.of(table)).closed();
    }

    private static String words(CalibratedPoint point, Instrument of) {
        String k = point.k() == null ? "" : " (k\u00a0=\u00a0" + Numbers.exact(point.k()) + ")";
        return Numbers.exact(point.nominal()) + "\u00a0±\u00a0" + Numbers.exact(point.halfWidth()) + "\u00a0"
                + of.kind().unit() + k;
    }
}
