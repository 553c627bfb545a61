package org.plusminus.estimates.diagnosis;

import java.time.LocalDateTime;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.control.ControlCharts;
import org.plusminus.metrology.control.ControlResult;
import org.plusminus.metrology.control.ControlRule;
import org.plusminus.metrology.control.GrossError;
import org.plusminus.metrology.control.Limits;
import org.plusminus.metrology.statistics.Groups;
import org.plusminus.metrology.topdown.Assessment;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.ui.Columns;
import org.plusminus.platform.ui.DataTable;
import org.plusminus.platform.ui.DataTable.Format;
import org.plusminus.platform.ui.DataTable.Mean;
import org.plusminus.platform.ui.Link;
import org.plusminus.platform.ui.Numbers;

/** The tables beside the control charts. */
public final class ChartTables {

    /** Each line is a whole estimate. */
    public static final int MOST_SUSPECTS = 20;

    /** The time in which one control was judged against the same limits. */
    private record Span(ControlResult.Control control, Limits limits, LocalDateTime first, LocalDateTime last) {
        static Span of(List<ControlCharts.Point> own) {
            ControlResult first = own.get(0).result();
            ControlResult last = own.get(own.size() - 1).result();
            return new Span(first.control(), own.get(0).limits(), first.time(), last.time());
        }

        String filling(Link form) {
            return form.with("level", control.level())
                    .with("control_lot", control.lot())
                    .with("analyser", control.analyser())
                    .with("mean", Numbers.mean(limits.mean(), limits.sd()))
                    .with("sd", Numbers.figure(limits.sd()))
                    .toString();
        }
    }

    private ChartTables() {}

    /** @param address of a result's record, by its id */
    public static DataTable flagged(List<ControlCharts.Point> points, LongFunction<String> address) {
        DataTable table = results(points, ControlCharts.Point::result)
                .text("Control lot", point -> point.result().control().lot())
                .column("Result", Format.EXACT, point -> point.result().given())
                .signed("SDs from the mean", ControlCharts.Point::distance)
                .text("Rules", point -> ControlRule.labels(point.broken()))
                .linkedTo(point -> address.apply(point.result().id()));
        Collections.reverse(table.lines());
        return table;
    }

    /** The furthest from their means first. */
    public static DataTable suspects(List<Suspect> suspects, int most, LongFunction<String> address) {
        ToDoubleFunction<GrossError> distance = one -> Math.abs(one.result().value() - one.usual()) / one.sd();
        Comparator<Suspect> furthest = Comparator.comparingDouble(one -> -distance.applyAsDouble(one.error()));
        return results(suspects.stream().sorted(furthest).limit(most).toList(), Suspect::result)
                .column("Result", Format.EXACT, one -> one.result().given())
                .figure(
                        "Usually",
                        one -> new Mean(one.error().usualAsGiven(), one.error().sdAsGiven()))
                .text("Why it is suspected", Suspect::cause)
                .figure("U %", one -> one.with().map(Assessment::judgedPercent).orElse(null))
                .figure(
                        "U % without it",
                        one -> one.without().map(Assessment::judgedPercent).orElse(null))
                .linkedTo(one -> address.apply(one.result().id()));
    }

    private static <T> Columns<T> results(List<T> items, Function<T, ControlResult> result) {
        return new Columns<>(items)
                .text("Time", one -> time(result.apply(one)))
                .text("Level", one -> result.apply(one).control().level())
                .text("Analyser", one -> result.apply(one).control().analyser());
    }

    /** @param form for fixed limits, which each line leads to with its own figures */
    public static DataTable limits(List<ControlCharts.Point> points, @Nullable Link form) {
        List<Span> spans = new ArrayList<>();
        Groups.by(points, point -> List.of(point.result().control(), point.limits()))
                .values()
                .forEach(own -> spans.add(Span.of(own)));
        spans.sort(Comparator.comparing(one -> one.control.level() + "\n" + one.control.analyser()));
        return new Columns<>(spans)
                .text("Level", one -> one.control.level())
                .text("Analyser", one -> one.control.analyser())
                .text("Control lot", one -> one.control.lot())
                .text("First result", one -> one.first.toLocalDate())
                .text("Last result", one -> one.last.toLocalDate())
                .mean("Mean", one -> new Mean(one.limits.mean(), one.limits.sd()))
                .figure("SD", one -> one.limits.sd())
                .text("They are", one -> origin(one.limits))
                .linkedTo(one -> form == null || points.get(0).result().antilog() != null ? null : one.filling(form));
    }

    private static String origin(Limits limits) {
        Long n = limits.n();
        return n == null
                ? "fixed"
                : "established from " + Texts.count(n, "result") + (limits.judge() ? "" : ", and no rule is applied");
    }

    private static Temporal time(ControlResult result) {
        return result.timed() ? result.time() : result.time().toLocalDate();
    }
}
