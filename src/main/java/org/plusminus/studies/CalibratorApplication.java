package org.plusminus.studies;

import static org.plusminus.records.fields.Field.Type.DATE;
import static org.plusminus.records.fields.Field.optional;
import static org.plusminus.records.fields.Field.text;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.plusminus.editing.Editing;
import org.plusminus.editing.LotSuccession;
import org.plusminus.metrology.statistics.Groups;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.input.Texts;
import org.plusminus.records.MaterialLot;
import org.plusminus.records.calibrators.CalibratorLot;
import org.plusminus.records.calibrators.CalibratorPoint;
import org.plusminus.records.catalogue.Measurand;
import org.plusminus.records.fields.Field;
import org.plusminus.records.listings.RecordKind;
import org.plusminus.records.listings.StoredRecord;
import org.plusminus.studies.preparation.PreparationResult;

/** Makes a preparation a calibrator lot. */
@ApplicationScoped
class CalibratorApplication implements StudyApplication {
    private final Editing editing;

    CalibratorApplication(Editing editing) {
        this.editing = editing;
    }

    @Override
    public StudyKind kind() {
        return StudyKind.CALIBRATOR_PREPARATION;
    }

    @Override
    public String title() {
        return "Make it a calibrator lot";
    }

    @Override
    public String explanation() {
        return "Each level becomes a value of the lot, and gives u_cal while the lot is in use. Of several lots in one period, the largest u_cal counts.";
    }

    @Override
    public List<Field> fields() {
        return List.of(
                text("lot", "").asRequired(),
                optional("in_use_from", DATE, "").asRequired(),
                optional("in_use_to", DATE, ""),
                text("calibrator", "“In-house” unless given."),
                optional("expires", DATE, ""),
                Field.yesOrNo(
                                "replaces",
                                "Yes ends the use of this calibrator's last lot for the measurand, on the day before.")
                        .labelled("Replaces the last lot"));
    }

    @Override
    public List<StoredRecord> apply(StudyVersion version, Measurand measurand, Form form, String user) {
        PreparationResult result = version.evaluated().resultAs(PreparationResult.class);
        StudyApplication.checkUnit(result.unit(), measurand);
        if (result.asPublished()) {
            throw new InputRefusedException(
                    null, "The temperature term as published understates u, so it makes no lot. Turn it off first.");
        }
        String name = form.requiredText("lot");
        LocalDate from = form.required("in_use_from", form.date("in_use_from"), LocalDate.EPOCH);
        boolean replaces = form.ticked("replaces");
        form.refuseIfInvalid();
        String calibrator = Objects.requireNonNullElse(form.optionalText("calibrator"), "In-house");
        CalibratorLot known = CalibratorLot.inUse().get(MaterialLot.key(calibrator, name));
        if (known != null
                && CalibratorPoint.count("lot = ?1 and measurandId = ?2 and withdrawnAt is null", known, measurand.id)
                        > 0) {
            throw new InputRefusedException(
                    "lot",
                    "This lot has values for " + measurand.name
                            + " already. Withdraw those first, or name another lot.");
        }
        if (replaces) {
            endTheLastLot(measurand, calibrator, name, from, user);
        }
        // Of levels with one value, a lot has the least certain.
        List<Form> points =
                Groups.by(result.levels(), level -> StudyApplication.stored(level.value())).values().stream()
                        .map(same ->
                                Collections.max(same, Comparator.comparingDouble(PreparationResult.Level::expanded)))
                        .map(level -> form.only(Set.of("lot", "in_use_from", "in_use_to", "expires")::contains)
                                .with("measurand", measurand.name)
                                .with("calibrator", calibrator)
                                .with("assigned_value", StudyApplication.stored(level.value()))
                                .with("expanded_uncertainty", StudyApplication.stored(level.expanded()))
                                .with("k", result.k()))
                        .toList();
        return editing.create(RecordKind.CALIBRATORS, points, user);
    }

    private void endTheLastLot(Measurand measurand, String calibrator, String next, LocalDate from, String user) {
        List<CalibratorPoint> open = CalibratorPoint.since(from, List.of(measurand.id)).stream()
                .filter(point -> Texts.key(point.lot.material).equals(Texts.key(calibrator)))
                .toList();
        if (open.isEmpty()) {
            throw new InputRefusedException(
                    "replaces",
                    "No lot of the calibrator " + Texts.quoted(calibrator) + " is in use for " + measurand.name
                            + ". Check the calibrator's name, or choose No.");
        }
        Editing.Edits edits = editing.by(user);
        open.forEach(point -> LotSuccession.end(edits, point, next, from));
    }
}
