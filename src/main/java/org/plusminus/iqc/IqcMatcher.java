package org.plusminus.iqc;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.plusminus.metrology.statistics.Groups;
import org.plusminus.records.Matching;

/** Applies the duplicate rules to the IQC results of one level, a day at a time, since there may be millions. */
public final class IqcMatcher {
    private IqcMatcher() {}

    public static void match(List<IqcResult> arriving, List<IqcResult> stored, Matching.Listener<IqcResult> listener) {
        Map<Long, List<IqcResult>> storedByDay = Groups.by(stored, IqcResult::epochDay);
        new TreeMap<>(Groups.by(arriving, IqcResult::epochDay))
                .forEach((day, results) -> Matching.match(results, storedByDay.getOrDefault(day, List.of()), listener));
    }
}
