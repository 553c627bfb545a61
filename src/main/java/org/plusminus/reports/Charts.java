package org.plusminus.reports;

import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.plusminus.estimates.EqaError;
import org.plusminus.input.Texts;
import org.plusminus.metrology.statistics.Doubles;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.reviews.content.Item;
import org.plusminus.ui.Axis;
import org.plusminus.ui.Plot;

/** The charts of one frozen measurand. */
final class Charts {
    private Charts() {}

    static List<Plot> of(Item item, Period period) {
        Axis months = Axis.months(YearMonth.from(period.from()), YearMonth.from(period.to()));
        return Stream.of(
                        uncertainty(item, months).stream(),
                        means(item, months).filter(plot -> item.estimate().calculatedBy() == null).stream(),
                        EqaError.plots(item.eqa(), item.unitSuffix(), period).stream())
                .flatMap(plots -> plots)
                .toList();
    }

    /** Against U_max where every level has one, so that one line is the limit of all. */
    private static Optional<Plot> uncertainty(Item item, Axis months) {
        boolean limited = item.levels().stream()
                .allMatch(level -> Objects.requireNonNullElse(level.figures().max(), 0.0) > 0);
        List<Plot.Trace> traces = traces(item, (level, month) -> {
            Double judged = month.judged();
            Double whole = limited
                    ? level.figures().max()
                    : Double.valueOf(level.figures().mean());
            return Optional.ofNullable(judged == null || whole == null ? null : Doubles.percent(judged, whole));
        });
        return furthest(traces)
                .map(top -> new Plot(
                        "U by month",
                        months,
                        Axis.spanning(
                                limited ? "in % of U_max" : "in % of the mean", 0, limited ? Math.max(top, 100) : top),
                        traces,
                        true,
                        limited ? 100.0 : null));
    }

    private static Optional<Plot> means(Item item, Axis months) {
        List<Plot.Trace> traces = traces(
                item,
                (level, month) -> Optional.ofNullable(level.figures().uRw())
                        .filter(uRw -> uRw > 0)
                        .map(uRw -> (month.mean() - level.figures().mean()) / uRw));
        return furthest(traces)
                .map(top -> Math.max(top, 2))
                .map(top -> new Plot(
                        "Monthly IQC mean",
                        months,
                        Axis.spanning("about the period's, in u_Rw, across lots", -top, top),
                        traces,
                        true,
                        0.0));
    }

    private static List<Plot.Trace> traces(Item item, BiFunction<Item.Level, Item.Month, Optional<Double>> value) {
        return item.levels().stream()
                .map(level -> new Plot.Trace(
                        Texts.capital(Texts.level(level.name())),
                        level.months().stream()
                                .flatMap(month -> value
                                        .apply(level, month)
                                        .map(y -> new Plot.Point(
                                                Axis.position(month.month().atDay(1)), y))
                                        .stream())
                                .toList()))
                .toList();
    }

    /** From zero; empty without points. */
    private static Optional<Double> furthest(List<Plot.Trace> traces) {
        return traces.stream()
                .flatMap(trace -> trace.points().stream())
                .map(point -> Math.abs(point.y()))
                .max(Double::compare);
    }
}
