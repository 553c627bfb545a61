package org.plusminus.estimates;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.statistics.Doubles;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.ui.Axis;
import org.plusminus.platform.ui.Plot;

/**
 * One level's U with k = 2 in each month that has enough results, from that month's u_Rw and the period's other terms.
 *
 * @param max U_max, null without a specification
 */
public record MonthlyUncertainty(
        String level, double mean, @Nullable Double max, SortedMap<YearMonth, Double> months, boolean logarithmic) {
    public static MonthlyUncertainty of(LevelBudget level) {
        SortedMap<YearMonth, Double> months = new TreeMap<>();
        level.byMonth()
                .forEach((month, imprecision) -> months.compute(month, (key, none) -> level.judgedWith(imprecision)));
        return new MonthlyUncertainty(level.name(), level.mean(), level.max(), months, level.logarithmic());
    }

    public static Axis axis(Period period) {
        return Axis.months(YearMonth.from(period.from()), YearMonth.from(period.to()));
    }

    /** Against U_max where every level has one, so that one line is the limit of all. Empty without a month to show. */
    public static Optional<Plot> plot(List<MonthlyUncertainty> levels, Period period) {
        boolean limited = levels.stream().allMatch(level -> level.max != null && level.max > 0);
        List<Plot.Trace> traces =
                levels.stream().map(level -> level.trace(limited)).toList();
        if (traces.stream().allMatch(trace -> trace.points().isEmpty())) {
            return Optional.empty();
        }
        double top = Plot.furthest(traces);
        Axis y = Axis.spanning(
                limited ? "in % of U_max" : levels.get(0).logarithmic ? "in log units" : "in % of the mean",
                0,
                limited ? Math.max(top, 100) : top);
        return Optional.of(new Plot("U by month", axis(period), y, traces, true, limited ? 100.0 : null));
    }

    private Plot.Trace trace(boolean limited) {
        double whole = limited && max != null ? max : mean;
        SortedMap<YearMonth, Double> percents = new TreeMap<>();
        months.forEach((month, judged) -> percents.compute(
                month, (key, none) -> logarithmic && !limited ? judged : Doubles.percent(judged, whole)));
        return Plot.Trace.monthly(Texts.capital(Texts.level(level)), percents);
    }
}
