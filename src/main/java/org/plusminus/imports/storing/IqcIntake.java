package org.plusminus.imports.storing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.plusminus.imports.files.FileLimits;
import org.plusminus.imports.rows.ImportRow;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.input.Moment;
import org.plusminus.platform.input.Texts;
import org.plusminus.records.Matching;
import org.plusminus.records.catalogue.ControlLevel;
import org.plusminus.records.catalogue.Measurand;
import org.plusminus.records.iqc.IqcMatcher;
import org.plusminus.records.iqc.IqcResult;
import org.plusminus.records.iqc.IqcStore;
import org.plusminus.records.iqc.Series;
import org.plusminus.records.iqc.SeriesIndex;

/** IQC results. They are held as small records, level by level, and written with one COPY. */
final class IqcIntake implements Intake {

    private final Batch batch;
    private final CatalogueResolver resolver;
    private final IqcStore store;
    private final SeriesIndex index;
    private final FormerResults former;
    private final IqcRevisions revisions;
    private final Map<ControlLevel, List<IqcResult>> byLevel = new LinkedHashMap<>();
    private final Map<ControlLevel, Title> titles = new HashMap<>();
    private final Map<Series, Series> series = new HashMap<>();
    private final Map<Place, Latest> latest = new HashMap<>();
    private final Map<String, SourceVerdicts> verdicts = new HashMap<>();
    private final List<IqcResult> fresh = new ArrayList<>();
    private final Map<Long, String> exclusions = new LinkedHashMap<>();
    private final Set<Long> replaced = new HashSet<>();
    private int count;
    private int doubtful;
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
        replaced.add(stored.id());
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
            stored.removeIf(result -> replaced.contains(result.id()));
            Title title = Objects.requireNonNull(titles.get(level));
            revisions.apply(title.toString(), arriving, stored);
            LevelOutcome outcome = new LevelOutcome(title.toString());
            IqcMatcher.match(arriving, stored, outcome);
            outcome.close();
            arriving.removeIf(outcome.repeated::contains);
        });
        revisions.report();
        LevelChecks checks = new LevelChecks(batch.tally());
        // They change nothing, so they run on the core that is idle while the database stores the results.
        CompletableFuture<Void> checked = CompletableFuture.runAsync(() -> byLevel.forEach((level, arriving) -> {
            Title title = Objects.requireNonNull(titles.get(level));
            checks.check(title.measurand, title.level, arriving, storedMeans.get(level.id));
        }));
        if (willBeKept.getAsBoolean()) {
            store.withdraw(replaced, batch.time(), batch.replacement(), batch.id());
            revisions.store(store, index);
            store.exclude(exclusions, batch.id());
            store.add(index, fresh, batch.id());
        }
        checked.join();
        checks.report();
        if (doubtful > 0) {
            batch.tally()
                    .warn(Texts.count(doubtful, "row")
                            + " match a stored result in day and value, but name more or fewer lots or analysers, and are taken as new."
                            + " If they are the same results, withdraw the earlier import, or they count twice.");
        }
        if (!exclusions.isEmpty()) {
            batch.tally()
                    .note("The file marks " + Texts.count(exclusions.size(), "stored result")
                            + " as excluded, which therefore no longer count.");
        }
    }

    /** An exclusion holds whichever copy of a result carries it: a later export may know of it, and an earlier not. */
    private final class LevelOutcome implements Matching.Listener<IqcResult> {
        private final String title;
        private final List<IqcResult> accepted = new ArrayList<>();
        private final Set<IqcResult> repeated = Collections.newSetFromMap(new IdentityHashMap<>());
        private final Map<IqcResult, String> excludedByTwin = new HashMap<>();

        LevelOutcome(String title) {
            this.title = title;
        }

        @Override
        public void isNew(IqcResult arrival) {
            accepted.add(arrival);
        }

        @Override
        public void isDuplicate(IqcResult arrival, IqcResult twin) {
            batch.tally().duplicateOf(twin);
            if (twin.id() == 0 || twin.overruled()) {
                repeated.add(arrival);
            }
            if (arrival.excluded() != null && twin.excluded() == null && twin.ruling() == IqcResult.Ruling.NONE) {
                if (twin.id() == 0) {
                    excludedByTwin.put(twin, arrival.excluded());
                } else {
                    exclusions.put(twin.id(), arrival.excluded());
                }
            }
        }

        @Override
        public boolean areDistinct(IqcResult arrival, IqcResult earlier) {
            return batch.unread().tellApart(arrival.variant(), earlier.variant());
        }

        @Override
        public void resembles(IqcResult arrival, IqcResult twin) {
            if (arrival.isSurely(twin) || dropsNames) {
                batch.tally()
                        .note(
                                "Some duplicates give more or less detail about their lots, analyser or time than the stored"
                                        + " results, which stay as they are.");
                isDuplicate(arrival, twin);
            } else {
                doubtful++;
                isNew(arrival);
            }
        }

        @Override
        public void conflicts(IqcResult arrival, IqcResult stored) {
            ImportCounts.Conflict conflict = new ImportCounts.Conflict(
                    arrival.line(),
                    Long.toString(stored.id()),
                    title + ", at " + arrival.moment(),
                    Texts.plain(stored.value()),
                    Texts.plain(arrival.value()));
            if (batch.tally().settle(conflict, "value", batch.options())) {
                replaced.add(stored.id());
                String reason = stored.excluded();
                if (reason != null && arrival.excluded() == null) {
                    excludedByTwin.put(arrival, reason);
                    batch.tally().note("A value that replaces an excluded result is excluded too.");
                }
                accepted.add(arrival);
            }
        }

        void close() {
            for (IqcResult one : accepted) {
                String reason = excludedByTwin.isEmpty() ? null : excludedByTwin.get(one);
                fresh.add(reason == null ? one : one.excludedBecause(reason));
                batch.tally().stored(reason != null || one.excluded() != null);
            }
        }
    }
}
