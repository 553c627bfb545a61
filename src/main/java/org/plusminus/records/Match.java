package org.plusminus.records;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How one arriving record stands to those of the same identity. The duplicate rules exist here and nowhere else.
 *
 * @param other the index of the stored record that it repeats or conflicts with; for a repeat or a contradiction within
 *     the file, the index of the earlier arrival
 */
public record Match(Outcome outcome, int other) {
    public enum Outcome {
        NEW,
        STORED_ALREADY,
        REPEATED_IN_FILE,
        CONFLICT,
        CONTRADICTED_IN_FILE
    }

    private static final Match NEW = new Match(Outcome.NEW, -1);

    /** One match for each arrival. The lists hold the figures of records that all have one identity. */
    public static <T> List<Match> all(List<T> arriving, List<T> stored, Repetition repetition) {
        Map<T, Deque<Integer>> unclaimed = new LinkedHashMap<>();
        for (int i = 0; i < stored.size(); i++) {
            unclaimed
                    .computeIfAbsent(stored.get(i), figures -> new ArrayDeque<>())
                    .add(i);
        }
        Map<T, Integer> firstArrival = new HashMap<>();
        List<Match> matches = new ArrayList<>(arriving.size());
        for (T figures : arriving) {
            Integer earlier = firstArrival.putIfAbsent(figures, matches.size());
            Deque<Integer> twins = unclaimed.get(figures);
            if (earlier != null && repetition != Repetition.COUNTED) {
                matches.add(new Match(Outcome.REPEATED_IN_FILE, earlier));
            } else if (repetition == Repetition.UNIQUE && !matches.isEmpty()) {
                matches.add(new Match(Outcome.CONTRADICTED_IN_FILE, 0));
            } else {
                matches.add(twins == null || twins.isEmpty() ? NEW : new Match(Outcome.STORED_ALREADY, twins.remove()));
            }
        }
        // A stored record that the file does not repeat is one that the file's new figures would contradict.
        List<Integer> open = unclaimed.values().stream().flatMap(Deque::stream).toList();
        int conflicts = 0;
        for (int i = 0; i < matches.size() && !open.isEmpty(); i++) {
            if (matches.get(i).outcome == Outcome.NEW) {
                matches.set(i, new Match(Outcome.CONFLICT, open.get(Math.min(conflicts, open.size() - 1))));
                conflicts++;
            }
        }
        return matches;
    }
}
