package org.plusminus.estimates.diagnosis;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plusminus.estimates.Estimate;
import org.plusminus.estimates.MonthlyUncertainty;
import org.plusminus.metrology.diagnosis.AnalyserFigures;
import org.plusminus.metrology.topdown.Assessment;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.metrology.topdown.Requirement;
import org.plusminus.metrology.topdown.UncertaintyProfile;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.ui.Axis;
import org.plusminus.platform.ui.Plot;

/** The charts of the Analysis tab. */
public final class AnalysisPlots {

    private static final int PROFILE_STEPS = 80;

    private AnalysisPlots() {}

    /** U by month, and across the levels. */
    public static List<Plot> courses(Estimate estimate) {
        List<MonthlyUncertainty> levels =
                estimate.levels().stream().map(MonthlyUncertainty::of).toList();
        Optional<Plot> byMonth =
                MonthlyUncertainty.plot(levels, estimate.topDown().period());
        return Stream.concat(byMonth.stream(), profile(estimate).stream()).toList();
    }

    /** From the lowest level to the highest, in percent unless it reaches zero. Empty with fewer than two levels. */
    private static Optional<Plot> profile(Estimate estimate) {
        UncertaintyProfile profile = UncertaintyProfile.of(estimate.levels());
        if (profile == null || profile.points().size() < 2) {
            return Optional.empty();
        }
        double low = profile.points().get(0).value();
        double high = profile.points().get(profile.points().size() - 1).value();
        boolean inPercent = low > 0 && !estimate.logarithmic();
        BiFunction<Double, Double, Plot.Point> point =
                (value, u) -> new Plot.Point(value, inPercent ? 100 * u / value : u);
        Function<Double, Plot.Point> expanded = value -> point.apply(value, Assessment.K_OF_LIMITS * profile.at(value));
        // Closer together at the low end, where a percentage changes fast.
        List<Double> values = IntStream.rangeClosed(0, PROFILE_STEPS)
                .mapToObj(i -> low + (high - low) * Math.pow((double) i / PROFILE_STEPS, 2))
                .toList();
        List<Requirement> specifications = estimate.topDown().data().specifications();
        LocalDate end = estimate.topDown().period().to();
        List<Plot.Point> limit = values.stream()
                .flatMap(value -> Requirement.applicable(specifications, end, value).stream()
                        .limit(1)
                        .map(one -> point.apply(value, one.limit().at(value))))
                .toList();
        List<Double> means = profile.points().stream()
                .map(UncertaintyProfile.Point::value)
                .filter(value -> estimate.levels().stream().anyMatch(level -> level.mean() == value))
                .toList();
        List<Plot.Point> curve = Stream.concat(values.stream(), means.stream())
                .sorted()
                .map(expanded)
                .toList();
        Plot.Trace[] traces = Stream.of(
                        new Plot.Trace("U", curve, Plot.Stroke.LINE),
                        new Plot.Trace("U_max", limit, Plot.Stroke.LINE),
                        new Plot.Trace(
                                "Control levels", means.stream().map(expanded).toList()))
                .filter(trace -> !trace.points().isEmpty())
                .toArray(Plot.Trace[]::new);
        String unit = estimate.unit();
        String inUnit = unit.isEmpty() ? "" : " in" + unit;
        Plot plot = Plot.of(
                "Uncertainty profile", "Result" + inUnit, inPercent ? "in % of the result" : inUnit, null, traces);
        return Optional.of(plot.fromZero());
    }

    /** For each level on which analysers share a control lot. */
    public static List<Plot> analysers(Estimate estimate) {
        String unit = estimate.unit();
        String from = "from the month's mean" + (unit.isEmpty() ? "" : ", in" + unit);
        List<Plot> plots = new ArrayList<>();
        for (LevelBudget level : estimate.levels()) {
            List<Plot.Trace> traces = AnalyserFigures.of(estimate.topDown(), level).stream()
                    .map(one -> Plot.Trace.monthly(AnalysisTables.name(one), one.offsetByMonth()))
                    .toList();
            double furthest = Math.max(
                    Plot.furthest(traces),
                    Objects.requireNonNullElse(level.imprecision().uRw(), 0.0));
            if (furthest > 0
                    && traces.stream().anyMatch(trace -> !trace.points().isEmpty())) {
                Axis x = MonthlyUncertainty.axis(estimate.topDown().period());
                Axis y = Axis.spanning(from, -furthest, furthest);
                plots.add(new Plot("Offsets at " + Texts.level(level.name()), x, y, traces, true, 0.0));
            }
        }
        return plots;
    }
}
