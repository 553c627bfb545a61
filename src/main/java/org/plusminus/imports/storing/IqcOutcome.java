package org.plusminus.imports.storing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plusminus.platform.input.Texts;
import org.plusminus.records.Matching;
import org.plusminus.records.iqc.IqcMatcher;
import org.plusminus.records.iqc.IqcResult;
import org.plusminus.records.iqc.IqcStore;
import org.plusminus.records.iqc.SeriesIndex;

/** What becomes of a file's IQC results beside the stored ones: which are new, and which stored ones they replace or exclude. */
final class IqcOutcome {
    private final Batch batch;
    private final List<IqcResult> fresh = new ArrayList<>();
    private final Map<Long, String> exclusions = new LinkedHashMap<>();
    private final Set<Long> replaced = new HashSet<>();
    private int doubtful;

    IqcOutcome(Batch batch) {
        this.batch = batch;
    }

    void replace(IqcResult stored) {
        replaced.add(stored.id());
    }

    boolean replaces(IqcResult stored) {
        return replaced.contains(stored.id());
    }

    /** For one level. Takes out of {@code arriving} those that repeat another row, or a result that was overruled. */
    void match(String title, List<IqcResult> arriving, List<IqcResult> stored, boolean dropsNames) {
        LevelOutcome level = new LevelOutcome(title, dropsNames);
        IqcMatcher.match(arriving, stored, level);
        level.close();
        arriving.removeIf(level.repeated::contains);
    }

    void withdrawReplaced(IqcStore store) {
        store.withdraw(replaced, batch.time(), batch.replacement(), batch.id());
    }

    void store(IqcStore store, SeriesIndex index) {
        store.exclude(exclusions, batch.id());
        store.add(index, fresh, batch.id());
    }

    void report() {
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
        private final boolean dropsNames;
        private final List<IqcResult> accepted = new ArrayList<>();
        private final Set<IqcResult> repeated = Collections.newSetFromMap(new IdentityHashMap<>());
        private final Map<IqcResult, String> excludedByTwin = new HashMap<>();

        LevelOutcome(String title, boolean dropsNames) {
            this.title = title;
            this.dropsNames = dropsNames;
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
                replace(stored);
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
