package org.plusminus.editing.merging;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plusminus.estimates.AppliedStudies;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.metrology.topdown.ValueScale;
import org.plusminus.platform.audit.AuditTrail;
import org.plusminus.platform.audit.Change;
import org.plusminus.platform.database.Sql;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.records.LaboratoryRecord;
import org.plusminus.records.Matchable;
import org.plusminus.records.Matching;
import org.plusminus.records.Records;
import org.plusminus.records.catalogue.Aliases;
import org.plusminus.records.catalogue.Analytes;
import org.plusminus.records.catalogue.Catalogue;
import org.plusminus.records.catalogue.ControlLevel;
import org.plusminus.records.catalogue.ControlLot;
import org.plusminus.records.catalogue.Measurand;
import org.plusminus.records.catalogue.Units;
import org.plusminus.records.iqc.ControlLimits;
import org.plusminus.records.iqc.ImprecisionComparison;
import org.plusminus.records.iqc.IqcMatcher;
import org.plusminus.records.iqc.IqcResult;
import org.plusminus.records.iqc.IqcStore;
import org.plusminus.records.iqc.IqcSummary;
import org.plusminus.records.iqc.IqcTarget;
import org.plusminus.records.iqc.Series;
import org.plusminus.records.iqc.SeriesIndex;
import org.plusminus.records.listings.RecordKind;
import org.plusminus.records.specifications.Specification;

/** Makes two measurands one. The records of the one that goes become the other's, and its name becomes an alias. */
@ApplicationScoped
class Merges {

    private final Sql sql;
    private final Clock clock;
    private final Aliases aliases;
    private final Records records;
    private final IqcStore iqc;
    private final AppliedStudies studies;
    private final AuditTrail audit;
    private final Rescaling rescaling;

    Merges(
            Sql sql,
            Clock clock,
            Aliases aliases,
            Records records,
            IqcStore iqc,
            AppliedStudies studies,
            AuditTrail audit,
            Rescaling rescaling) {
        this.rescaling = rescaling;
        this.studies = studies;
        this.sql = sql;
        this.clock = clock;
        this.aliases = aliases;
        this.records = records;
        this.iqc = iqc;
        this.audit = audit;
    }

    /** Where the levels and lots of the measurand that goes have their new place. */
    private record Places(Map<Integer, Integer> levels, Map<Integer, Integer> lots) {
        int level(int id) {
            return Objects.requireNonNull(levels.get(id));
        }

        Series of(Series series) {
            return new Series(
                    level(series.levelId()),
                    lots.get(series.controlLotId()),
                    series.analyserId(),
                    series.calibratorLot(),
                    series.reagentLot());
        }
    }

    /** The form has "into", "reason", and for each level "level." and its id. Returns the id of the one that stays. */
    @Transactional
    int merge(int id, Form form, String user) {
        sql.lockRecords();
        Measurand goes = Measurand.byId(id);
        String reason = form.reason();
        Measurand stays = Measurand.byId(form.required("into", form.whole("into", 1), id));
        if (stays.id == id) {
            form.reject("into", "Choose another measurand.");
        }
        form.refuseIfInvalid();
        boolean logarithmic =
                Stream.of(goes, stays).anyMatch(one -> one.examined().valueScale() != ValueScale.LINEAR);
        if (logarithmic
                && (goes.examined().valueScale() != stays.examined().valueScale()
                        || !Units.same(Objects.toString(goes.unit, ""), Objects.toString(stays.unit, "")))) {
            throw new InputRefusedException(
                    "into", "A logarithmic measurand is merged only with one of the same scale and unit.");
        }
        double factor = convert(goes, stays);
        studies.move(goes, stays);
        String why = "Merged into " + stays.name + ": " + reason;
        Places places = places(goes, stays, form);
        SeriesIndex index = new SeriesIndex(sql);
        places.levels.keySet().forEach(level -> moveResults(index, level, places, why));
        for (RecordKind kind : RecordKind.values()) {
            Optional.ofNullable(kind.definition().storage().entity())
                    .ifPresent(entity -> moveRecords(entity, goes, stays, places, why));
        }
        moveNames(goes, stays, places);
        sql.update(
                "update measurand_join set into_id = ?, factor = factor * ? where into_id = ?", stays.id, factor, id);
        moveDocuments(RecordKind.MEASURANDS, goes.id, stays.id);
        sql.update(
                "update import_record set measurand_ids = array_replace(measurand_ids, ?, ?) where ? = any(measurand_ids)",
                id,
                stays.id,
                id);
        sql.update("update corrective_action set measurand_id = ? where measurand_id = ?", stays.id, id);
        stays.unit = stays.unit == null ? goes.unit : stays.unit;
        goes.withdrawnAt = clock.instant();
        goes.withdrawnReason = why;
        audit.add(Change.by(
                        user,
                        "measurand-merged",
                        "Merged " + goes.name + " into " + stays.name
                                + (factor == 1 ? "" : ", its values multiplied by " + Units.shown(factor)))
                .on("measurand", stays.id)
                .from(goes.definition(), stays.definition())
                .because(reason));
        audit.add(Change.by(user, "measurand-withdrawn", "Withdrew the measurand " + goes.name)
                .on("measurand", id)
                .because(why));
        return stays.id;
    }

    /** Returns the factor. A study's figures are frozen in their unit, so a measurand that uses one is not converted. */
    private double convert(Measurand goes, Measurand stays) {
        if (goes.unit == null || stays.unit == null || Units.same(goes.unit, stays.unit)) {
            return 1;
        }
        String kept = goes.name + " is kept in " + goes.unit + " and " + stays.name + " in " + stays.unit;
        double factor = Analytes.factor(goes.name, goes.unit, stays)
                .orElseThrow(
                        () -> new InputRefusedException(
                                "into",
                                kept
                                        + ", and no factor between them is known. Withdraw the imports of one, and import them again under the other's name with a conversion factor."));
        if (sql.number("select count(*) from applied_study where measurand_id = ?", goes.id) > 0) {
            throw new InputRefusedException(
                    "into",
                    kept + ", and a study's figures are not converted. Stop using the study for " + goes.name
                            + " first.");
        }
        rescaling.ofMeasurand(goes.id, factor);
        return factor;
    }

    private Places places(Measurand goes, Measurand stays, Form form) {
        Catalogue catalogue = new Catalogue(aliases);
        Places places = new Places(new LinkedHashMap<>(), new HashMap<>());
        for (ControlLevel level : ControlLevel.of(goes.id)) {
            ControlLevel target = catalogue.level(
                    stays, Objects.requireNonNullElse(form.optionalText("level." + level.id), level.name));
            target.completeFrom(level);
            moveDocuments(RecordKind.CONTROL_LEVELS, level.id, target.id);
            places.levels.put(level.id, target.id);
            if (!target.nameKey.equals(level.nameKey)) {
                aliases.add(new Aliases.Alias(0, Aliases.Kind.LEVEL, level.name, stays.id, target.id, 1), null);
            }
            ControlLot.<ControlLot>list("levelId", level.id).forEach(lot -> {
                ControlLot there = catalogue.controlLot(target, lot.name);
                there.completeFrom(lot);
                moveDocuments(RecordKind.CONTROL_LOTS, lot.id, there.id);
                places.lots.put(lot.id, there.id);
            });
        }
        form.refuseIfInvalid();
        return places;
    }

    private void moveDocuments(RecordKind kind, int from, int to) {
        sql.update(
                "update attachment set record_id = ? where record_kind = ? and record_id = ?", to, kind.code(), from);
    }

    private void moveResults(SeriesIndex index, int level, Places places, String why) {
        List<IqcResult> moving = known(index, level).stream()
                .map(result -> result.inSeries(places.of(result.series())))
                .toList();
        List<Long> twins = new ArrayList<>();
        Map<Long, String> exclusions = new LinkedHashMap<>();
        IqcMatcher.match(
                moving,
                known(index, places.level(level)),
                new Twins<>(result -> "an IQC result of " + result.moment(), (result, twin) -> {
                    twins.add(result.id());
                    if (result.excluded() != null && twin.excluded() == null) {
                        exclusions.put(twin.id(), result.excluded());
                    }
                }));
        iqc.withdraw(twins, clock.instant(), why, null);
        iqc.exclude(exclusions, null);
        index.ofLevel(level).forEach(series -> iqc.move(index.idOf(series), index.idOf(places.of(series))));
    }

    private List<IqcResult> known(SeriesIndex index, int level) {
        return iqc.between(index, level, Period.ALWAYS.from(), Period.ALWAYS.to());
    }

    private <T extends LaboratoryRecord> void moveRecords(
            Class<T> kind, Measurand goes, Measurand stays, Places places, String why) {
        List<T> there = records.known(kind, List.of(stays.id));
        List<T> moving = records.everyOf(kind, goes.id);
        for (T record : moving) {
            record.measurandId = stays.id;
            if (record instanceof IqcSummary summary) {
                summary.levelId = places.level(summary.levelId);
                summary.controlLotId = places.lots.get(summary.controlLotId);
            } else if (record instanceof IqcTarget target) {
                target.levelId = places.level(target.levelId);
                target.controlLotId = places.lots.get(target.controlLotId);
            } else if (record instanceof ControlLimits limits) {
                limits.levelId = places.level(limits.levelId);
                limits.controlLotId = places.lots.get(limits.controlLotId);
            } else if (record instanceof ImprecisionComparison comparison) {
                comparison.levelId = places.level(comparison.levelId);
            }
        }
        Matching.match(
                moving.stream()
                        .filter(record -> record.withdrawnAt == null || record.overruled())
                        .toList(),
                there,
                new Twins<>(
                        record ->
                                record.importId == null ? "a typed record" : "a record from import " + record.importId,
                        (record, twin) -> record.withdraw(clock.instant(), why)));
    }

    /** Records that both measurands have are kept once, and one on which they disagree stops the merge. */
    private record Twins<T extends Matchable>(Function<T, String> describe, BiConsumer<T, T> withdraw)
            implements Matching.Listener<T> {
        @Override
        public void isNew(T moving) {
            // It has nothing to be reconciled with.
        }

        @Override
        public void isDuplicate(T moving, T twin) {
            // What a person has overruled in either stays out.
            if (!moving.overruled()) {
                withdraw.accept(moving, twin);
            } else if (!twin.overruled()) {
                withdraw.accept(twin, moving);
            }
        }

        @Override
        public void conflicts(T moving, T there) {
            if (moving instanceof Specification one
                    && there instanceof Specification other
                    && one.requirement().limit().equals(other.requirement().limit())) {
                // They differ only in their rationale.
                isDuplicate(moving, there);
                return;
            }
            if (moving.overruled()) {
                return;
            }
            throw new InputRefusedException(
                    "into",
                    "The two contradict each other in " + describe.apply(moving) + ": " + moving.figures() + " against "
                            + there.figures()
                            + ". If they are one measurand, withdraw what is wrong first.");
        }
    }

    private void moveNames(Measurand goes, Measurand stays, Places places) {
        List<Aliases.Alias> own = aliases.all().stream()
                .filter(alias -> goes.id.equals(alias.measurandId()))
                .toList();
        sql.update("delete from alias where measurand_id = ?", goes.id);
        for (Aliases.Alias alias : own) {
            int target = alias.kind() == Aliases.Kind.LEVEL ? places.level(alias.targetId()) : stays.id;
            aliases.add(new Aliases.Alias(0, alias.kind(), alias.name(), stays.id, target, alias.factor()), null);
        }
        aliases.add(new Aliases.Alias(0, Aliases.Kind.MEASURAND, goes.name, stays.id, stays.id, 1), null);
    }
}
