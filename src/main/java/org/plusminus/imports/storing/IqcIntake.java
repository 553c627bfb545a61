package org.plusminus.imports.storing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.plusminus.imports.files.FileLimits;
import org.plusminus.imports.rows.ImportRow;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.input.Moment;
import org.plusminus.platform.input.Texts;
import org.plusminus.records.catalogue.ControlLevel;
import org.plusminus.records.catalogue.Measurand;
import org.plusminus.records.iqc.IqcResult;
import org.plusminus.records.iqc.IqcStore;
import org.plusminus.records.iqc.Series;
import org.plusminus.records.iqc.SeriesIndex;

/** IQC results. They are read into small records, and held level by level until the file ends. */
final class IqcIntake implements Intake {

    private final Batch batch;
    private final CatalogueResolver resolver;
    private final IqcStore store;
    private final SeriesIndex index;
    private final FormerResults former;
    private final IqcRevisions revisions;
    private final IqcOutcome outcome;
    private final Map<ControlLevel, List<IqcResult>> byLevel = new LinkedHashMap<>();
    private final Map<ControlLevel, Title> titles = new HashMap<>();
    private final Map<Series, Series> series = new HashMap<>();
    private final Map<Place, Latest> latest = new HashMap<>();
    private final Map<String, SourceVerdicts> verdicts = new HashMap<>();
    private int count;
    private boolean dropsNames;

    private record Title(String measurand, String level) {
        @Override
        public String toString() {
            return measurand + ", " + Texts.level(level);
        }
    }

    private record Place(FileMeasurand subject, String level, String analyser) {
        /** Each row asks, and a record's own is many times slower until it is fully compiled. */
        @Override
        public int hashCode() {
            return (subject.hashCode() * 31 + level.hashCode()) * 31 + analyser.hashCode();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Place place
                    && subject.equals(place.subject)
                    && level.equals(place.level)
                    && analyser.equals(place.analyser);
        }
    }

    /** The series of a place's last row, as the file spells its lots. The next row there nearly always has the same. */
    private record Latest(
            String controlLot,
            String calibratorLot,
            String reagentLot,
            Series series,
            String level,
            List<IqcResult> results) {

        boolean has(String control, String calibrator, String reagent) {
            return controlLot.equals(control) && calibratorLot.equals(calibrator) && reagentLot.equals(reagent);
        }
    }

    IqcIntake(Batch batch, CatalogueResolver resolver, IqcStore store, SeriesIndex index) {
        this.batch = batch;
        this.resolver = resolver;
        this.store = store;
        this.index = index;
        former = new FormerResults(resolver.former(), store, index);
        revisions = new IqcRevisions(batch);
        outcome = new IqcOutcome(batch);
    }

    @Override
    public void accept(ImportRow row, FileMeasurand subject) {
        Moment moment = row.moment();
        double value = row.withdraws()
                ? Objects.requireNonNullElse(row.number("value"), Double.NaN)
                : row.requiredNumber("value");
        String material = row.text("material");
        String levelName = material.isEmpty() ? row.text("level") : (material + " " + row.text("level")).strip();
        String controlLot = row.text("control_lot");
        String analyser = row.text("analyser");
        String calibratorLot = row.text("calibrator_lot");
        String reagentLot = row.text("reagent_lot");
        SourceVerdicts said = verdicts(
                Objects.toString(row.note("excluded"), ""),
                Objects.toString(row.note("status"), ""),
                row.text("accepted"));
        if (!row.valid()) {
            return;
        }
        count++;
        if (count > FileLimits.IQC_RESULTS) {
            throw InputRefusedException.tooLarge("The file has more than "
                    + Texts.count(FileLimits.IQC_RESULTS, "result") + ". Export it in parts.");
        }
        Measurand measurand = resolver.measurand(subject, row);
        Place place = new Place(subject, levelName, analyser);
        Latest own = latest.get(place);
        if (own == null || !own.has(controlLot, calibratorLot, reagentLot)) {
            dropsNames |=
                    (controlLot.isEmpty() || analyser.isEmpty() || calibratorLot.isEmpty() || reagentLot.isEmpty())
                            && row.dropsAName();
            ControlLevel level = resolver.level(subject, measurand, levelName, row);
            titles.computeIfAbsent(level, key -> new Title(measurand.name, level.name));
            Series named = new Series(
                    level.id,
                    resolver.controlLot(level, controlLot),
                    resolver.analyser(analyser, row),
                    index.calibratorLot(level.id, calibratorLot),
                    index.label(reagentLot));
            own = new Latest(
                    controlLot,
                    calibratorLot,
                    reagentLot,
                    series.computeIfAbsent(named, key -> key),
                    level.name,
                    byLevel.computeIfAbsent(level, key -> new ArrayList<>()));
            latest.put(place, own);
        }
        IqcResult read = IqcResult.arriving(own.series, moment, value, row.line(), said.excluded(), said.note())
                .asVariant(row.variant());
        IqcResult earlier = row.sent() == null ? null : former.of(row).orElse(null);
        if (earlier != null && earlier.overruled() && !IqcRevisions.revises(row)) {
            batch.tally().duplicateOf(earlier);
        } else {
            IqcResult arrival = earlier == null ? read : reconciled(read, earlier, row);
            own.results.add(arrival);
            revisions.note(arrival, row);
        }
        batch.tally().saw(moment.time().toLocalDate());
        row.show("level", own.level);
        row.show("excluded", Objects.toString(said.excluded(), ""));
    }

    private SourceVerdicts verdicts(String excluded, String status, String accepted) {
        return excluded.isEmpty() && status.isEmpty() && accepted.isEmpty()
                ? SourceVerdicts.SILENT
                : verdicts.computeIfAbsent(
                        excluded + "\n" + status + "\n" + accepted,
                        key -> SourceVerdicts.of(excluded, status, accepted));
    }

    /** What the first release stored stays as it is, unless its level or value was misread. Then the new reading takes its place. */
    private IqcResult reconciled(IqcResult arrival, IqcResult stored, ImportRow row) {
        boolean sameLevel = stored.series().levelId() == arrival.series().levelId();
        if (sameLevel && (IqcRevisions.revises(row) || arrival.saysTheSameAs(stored))) {
            if (!stored.series().equals(arrival.series()) || stored.second() != arrival.second()) {
                batch.tally()
                        .note(
                                "An earlier version of Plusminus read some of these results with another lot, analyser or"
                                        + " time, and they stay as they are stored. To have them read anew, withdraw their import and repeat it.");
            }
            return IqcResult.arriving(
                    stored.series(),
                    stored.moment(),
                    arrival.value(),
                    arrival.line(),
                    arrival.excluded(),
                    arrival.note());
        }

        batch.tally()
                .note("An earlier version of Plusminus misread the measurand, level or value of some of these results."
                        + " Those are withdrawn, and stored as they are read now.");
        outcome.replace(stored);
        return stored.excluded() == null ? arrival : arrival.excludedBecause(stored.excluded());
    }

    @Override
    public void finish(BooleanSupplier willBeKept) {
        Map<Integer, Double> storedMeans = store.latestMeans();
        byLevel.values().removeIf(List::isEmpty);
        byLevel.forEach((level, arriving) -> {
            Comparator<IqcResult> byTime = Comparator.comparingLong(IqcResult::second);
            List<IqcResult> stored = resolver.isNew(level)
                    ? new ArrayList<>()
                    : store.between(
                            index,
                            level.id,
                            Collections.min(arriving, byTime).moment().time().toLocalDate(),
                            Collections.max(arriving, byTime).moment().time().toLocalDate());
            stored.removeIf(outcome::replaces);
            Title title = Objects.requireNonNull(titles.get(level));
            revisions.apply(title.toString(), arriving, stored);
            outcome.match(title.toString(), arriving, stored, dropsNames);
        });
        revisions.report();
        LevelChecks checks = new LevelChecks(batch.tally());
        // They change nothing, so they run on the core that is idle while the database stores the results.
        CompletableFuture<Void> checked = CompletableFuture.runAsync(() -> byLevel.forEach((level, arriving) -> {
            Title title = Objects.requireNonNull(titles.get(level));
            checks.check(title.measurand, title.level, arriving, storedMeans.get(level.id));
        }));
        if (willBeKept.getAsBoolean()) {
            outcome.withdrawReplaced(store);
            revisions.store(store, index);
            outcome.store(store, index);
        }
        checked.join();
        checks.report();
        outcome.report();
    }
}
