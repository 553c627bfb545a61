package org.plusminus.estimates.pages;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.estimates.Estimate;
import org.plusminus.estimates.VerdictStatus;
import org.plusminus.estimates.diagnosis.DiagnosisWording;
import org.plusminus.estimates.diagnosis.OtherScale;
import org.plusminus.estimates.diagnosis.Suspicion;
import org.plusminus.metrology.diagnosis.Diagnosis;
import org.plusminus.metrology.topdown.Assessment;
import org.plusminus.metrology.topdown.Imprecision;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.platform.ui.Bar;
import org.plusminus.platform.ui.Numbers;
import org.plusminus.platform.ui.Sparkline;
import org.plusminus.records.catalogue.Measurand;

/** One measurand on the Overview, by its worst level. */
public record OverviewLine(
        Measurand measurand,
        VerdictStatus standing,
        @Nullable LevelBudget level,
        @Nullable Assessment assessment,
        Estimate estimate,
        int findings,
        @Nullable Sparkline trend,
        @Nullable Suspicion suspicion) {
    static final Comparator<OverviewLine> WORST_FIRST = Comparator.comparing(OverviewLine::standing)
            .thenComparing(line -> line.ratio().orElse(0.0), Comparator.reverseOrder());

    /** In units of U_max, so that every limit stands at one place and the bars can be compared down the page. */
    private static final double BAR_WIDTH = 1.6;

    private static final int MONTHS = 12;

    static OverviewLine of(Estimate estimate, @Nullable Suspicion suspicion) {
        LevelBudget level = estimate.worstLevel();
        Assessment assessment = level == null ? null : level.assessment();
        Sparkline trend = level == null || assessment == null ? null : trend(estimate, level, assessment.max());
        int findings = estimate.findings().size();
        return new OverviewLine(
                estimate.measurand(), estimate.standing(), level, assessment, estimate, findings, trend, suspicion);
    }

    private Optional<Double> ratio() {
        return Optional.ofNullable(assessment).map(Assessment::ratio);
    }

    public @Nullable Bar bar() {
        return ratio().map(ratio -> Bar.of(ratio, 1.0, BAR_WIDTH, standing.code()))
                .orElse(null);
    }

    /** U of each month, from that month's u_Rw and the period's other terms. */
    private static @Nullable Sparkline trend(Estimate estimate, LevelBudget level, @Nullable Double max) {
        Map<YearMonth, Imprecision> months = level.byMonth();
        YearMonth last = YearMonth.from(estimate.topDown().period().to());
        List<Optional<Double>> values = IntStream.range(0, MONTHS)
                .mapToObj(i -> Optional.ofNullable(months.get(last.minusMonths(MONTHS - 1L - i)))
                        .map(level::judgedWith))
                .toList();
        Stream<String> figures = values.stream().flatMap(Optional::stream).map(Numbers::figure);
        String unit = estimate.unit();
        return Sparkline.of(values, max, figures.collect(Collectors.joining(", ", "U by month: ", unit)));
    }

    /** The largest term of a level that fails; "" for any other. */
    public String cause() {
        return Optional.ofNullable(level)
                .flatMap(worst -> DiagnosisWording.diagnosis(estimate, worst))
                .map(diagnosis -> DiagnosisWording.cause(diagnosis.dominant())
                        + (restsOnAScale(diagnosis) ? ", from another level" : ""))
                .orElse("");
    }

    private boolean restsOnAScale(Diagnosis diagnosis) {
        Diagnosis.Kind kind = diagnosis.dominant().kind();
        return (kind == Diagnosis.Kind.CALIBRATOR || kind == Diagnosis.Kind.BIAS)
                && OtherScale.of(diagnosis, estimate).stream()
                        .anyMatch(other -> "bias_scale".equals(other.setting()) == (kind == Diagnosis.Kind.BIAS));
    }
}
