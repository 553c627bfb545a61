package org.plusminus.iqc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.plusminus.input.Texts;
import org.plusminus.metrology.statistics.Doubles;
import org.plusminus.metrology.statistics.Groups;
import org.plusminus.records.Match;
import org.plusminus.records.Repetition;

/** Applies the duplicate rules of {@link Match} to the IQC results of one level. */
public final class IqcMatcher {
    private final Listener listener;

    public interface Listener {
        void isNew(IqcResult arrival);

        /** The twin is stored, or came earlier in the file. */
        void isDuplicate(IqcResult arrival, IqcResult twin);

        void conflicts(IqcResult arrival, IqcResult stored);
    }

    /** Without a time of day, only the value tells two results of one day apart. */
    private record Identity(Series series, String value) {}

    private IqcMatcher(Listener listener) {
        this.listener = listener;
    }

    /** The stored results must be in order of time. The listener hears of every arrival once, in order of time. */
    public static void match(List<IqcResult> arriving, List<IqcResult> stored, Listener listener) {
        List<IqcResult> sorted = new ArrayList<>(arriving);
        sorted.sort(Comparator.comparingLong(IqcResult::second));
        IqcMatcher matcher = new IqcMatcher(listener);
        int start = 0;
        int storedStart = 0;
        while (start < sorted.size()) {
            long second = sorted.get(start).second();
            int end = firstAfter(sorted, start, second);
            storedStart = firstAfter(stored, storedStart, second - 1);
            matcher.matchMoment(
                    sorted.subList(start, end), stored.subList(storedStart, firstAfter(stored, storedStart, second)));
            start = end;
        }
    }

    private static int firstAfter(List<IqcResult> results, int from, long second) {
        int index = from;
        while (index < results.size() && results.get(index).second() <= second) {
            index++;
        }
        return index;
    }

    private void matchMoment(List<IqcResult> arriving, List<IqcResult> stored) {
        Set<Series> arrivingSeries = arriving.stream().map(IqcResult::series).collect(Collectors.toSet());
        // A file that names more lots, or fewer, than an earlier export of the same results must not count them twice.
        List<IqcResult> spare = stored.stream()
                .filter(one -> !arrivingSeries.contains(one.series()))
                .collect(Collectors.toCollection(ArrayList::new));
        Map<Series, List<IqcResult>> storedBySeries = Groups.by(stored, IqcResult::series);
        Groups.by(arriving, one -> new Identity(one.series(), one.timed() ? "" : figures(one)))
                .forEach((identity, group) -> {
                    List<IqcResult> known = new ArrayList<>(storedBySeries.getOrDefault(identity.series, List.of()));
                    known.removeIf(one -> !identity.value.isEmpty() && !identity.value.equals(figures(one)));
                    for (IqcResult arrival : group) {
                        claim(spare, arrival).ifPresent(known::add);
                    }
                    matchIdentity(group, known);
                });
    }

    private static Optional<IqcResult> claim(List<IqcResult> spare, IqcResult arrival) {
        Optional<IqcResult> twin = spare.stream()
                .filter(one -> one.series().mayBe(arrival.series()) && Doubles.same(one.value(), arrival.value()))
                .findFirst();
        twin.ifPresent(spare::remove);
        return twin;
    }

    private void matchIdentity(List<IqcResult> arriving, List<IqcResult> stored) {
        // The two cases that nearly all rows are, without the cost of comparing them as text.
        if (arriving.size() == 1 && stored.isEmpty()) {
            listener.isNew(arriving.get(0));
            return;
        }
        if (arriving.size() == 1
                && stored.size() == 1
                && arriving.get(0).value() == stored.get(0).value()) {
            listener.isDuplicate(arriving.get(0), stored.get(0));
            return;
        }
        List<Match> matches = Match.all(
                arriving.stream().map(IqcMatcher::figures).toList(),
                stored.stream().map(IqcMatcher::figures).toList(),
                arriving.get(0).timed() ? Repetition.TIMED : Repetition.COUNTED);
        for (int i = 0; i < matches.size(); i++) {
            Match match = matches.get(i);
            switch (match.outcome()) {
                case STORED_ALREADY -> listener.isDuplicate(arriving.get(i), stored.get(match.other()));
                case REPEATED_IN_FILE ->
                    listener.isDuplicate(arriving.get(i), twinOfRepeat(match, matches, arriving, stored));
                case CONFLICT -> listener.conflicts(arriving.get(i), stored.get(match.other()));
                case NEW, CONTRADICTED_IN_FILE -> listener.isNew(arriving.get(i));
            }
        }
    }

    private static IqcResult twinOfRepeat(
            Match repeat, List<Match> matches, List<IqcResult> arriving, List<IqcResult> stored) {
        Match first = matches.get(repeat.other());
        return first.outcome() == Match.Outcome.STORED_ALREADY
                ? stored.get(first.other())
                : arriving.get(repeat.other());
    }

    private static String figures(IqcResult result) {
        return Texts.plain(result.value());
    }
}
