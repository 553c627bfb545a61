package org.plusminus.reviews.content;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plusminus.estimates.MonthlyUncertainty;
import org.plusminus.estimates.diagnosis.DiagnosisWording;
import org.plusminus.estimates.diagnosis.EstimateDiagnosis;
import org.plusminus.metrology.StoredFormat;
import org.plusminus.metrology.control.ControlCharts;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.ui.Axis;
import org.plusminus.platform.ui.Plot;

/** Why a measurand is not acceptable, with the Levey-Jennings chart of each level that fails. */
@StoredFormat
public record Failure(List<Cause> causes, List<Chart> charts) {
    private static final int MOST_DOTS = 200;
    private static final double EDGE = 4;

    public record Cause(String title, List<String> sentences) {}

    /** @param results how many the level has, of which a long series shows a part */
    public record Chart(String level, int results, List<Dot> dots) {
        private Period months() {
            List<LocalDate> days = dots.stream().map(Dot::day).sorted().toList();
            return new Period(
                    days.get(0).withDayOfMonth(1), days.get(days.size() - 1).plusMonths(1));
        }
    }

    /** @param sds from its lot's mean, and no further than the chart's edge */
    public record Dot(LocalDate day, double sds, boolean flagged) {}

    public static Failure of(EstimateDiagnosis diagnosis) {
        List<DiagnosisWording> explanations = diagnosis.explanations();
        return new Failure(
                explanations.stream()
                        .map(one -> new Cause(one.title(), one.sentences()))
                        .toList(),
                explanations.stream()
                        .map(one -> chart(one.level(), diagnosis.charts().points()))
                        .filter(chart -> chart.results > 0)
                        .toList());
    }

    /** Of a long series every so many, and the furthest. */
    private static Chart chart(String level, List<ControlCharts.Point> all) {
        List<ControlCharts.Point> own = all.stream()
                .filter(point -> point.result().control().level().equals(level)
                        && !point.result().excluded())
                .toList();
        Set<ControlCharts.Point> furthest = own.stream()
                .sorted(Comparator.comparingDouble(point -> -Math.abs(point.distance())))
                .limit(MOST_DOTS / 10)
                .collect(Collectors.toSet());
        int step = own.size() / MOST_DOTS + 1;
        return new Chart(
                level,
                own.size(),
                IntStream.range(0, own.size())
                        .filter(i -> i % step == 0 || furthest.contains(own.get(i)))
                        .mapToObj(own::get)
                        .map(point -> new Dot(
                                point.result().time().toLocalDate(),
                                Math.round(100 * Math.max(-EDGE, Math.min(EDGE, point.distance()))) / 100.0,
                                point.flagged() || point.suspect()))
                        .toList());
    }

    public List<Plot> plots() {
        return charts.stream()
                .map(chart -> new Plot(
                        "Levey-Jennings, " + Texts.level(chart.level),
                        MonthlyUncertainty.axis(chart.months()),
                        Axis.spanning(
                                "in SD"
                                        + (chart.dots.size() < chart.results
                                                ? ", " + chart.dots.size() + " of " + chart.results + " results"
                                                : ""),
                                -EDGE,
                                EDGE),
                        List.of(trace("Result", chart, false), trace("Breaks a rule", chart, true)),
                        false,
                        0.0))
                .toList();
    }

    private static Plot.Trace trace(String name, Chart chart, boolean flagged) {
        return new Plot.Trace(
                name,
                chart.dots.stream()
                        .filter(dot -> dot.flagged == flagged)
                        .map(dot -> new Plot.Point(Axis.position(dot.day), dot.sds))
                        .toList());
    }
}
