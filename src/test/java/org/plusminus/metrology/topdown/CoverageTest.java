package org.plusminus.metrology.topdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plusminus.metrology.statistics.Moments;

/** Simulated laboratories with a CV of 3 %, three levels, and 12 EQA rounds over a tenfold range. */
class CoverageTest {
    private static final Period YEAR = Period.twelveMonthsTo(LocalDate.of(2025, 12, 31));
    private static final double CV = 0.03;
    private static final double[] LEVELS = {2, 6, 15};
    private static final int LABORATORIES = 1500;

    @ParameterizedTest
    @CsvSource({"0, 0, 0.94, 0.96", "0.03, 0, 0.80, 0.88", "0.06, 0, 0.45, 0.60", "0, 0.24, 0, 0.15"})
    void biasIncludedHoldsAtEveryLevelWhereThePapersModelDoesNot(
            double proportional, double constant, double paperFrom, double paperTo) {
        Random random = new Random(19);
        DoubleUnaryOperator bias = value -> proportional * value + constant;
        List<TopDown> laboratories = Stream.generate(() -> laboratory(random, bias))
                .limit(LABORATORIES)
                .toList();

        assertThat(worstShare(laboratories, Model.BIAS_INCLUDED, bias)).isGreaterThanOrEqualTo(0.94);
        assertThat(worstShare(laboratories, Model.RIGO_BONNIN, bias)).isBetween(paperFrom, paperTo);
        assertThat(worstShare(laboratories, Model.NORDTEST, bias)).isGreaterThan(0.8);
    }

    private static TopDown laboratory(Random random, DoubleUnaryOperator bias) {
        DoubleUnaryOperator measure = value -> value + bias.applyAsDouble(value) + CV * value * random.nextGaussian();
        List<LevelData> levels = DoubleStream.of(LEVELS)
                .mapToObj(level -> new LevelData(
                        "At " + level,
                        List.of(new IqcGroup(
                                "",
                                "",
                                "",
                                "",
                                YearMonth.of(2025, 6),
                                Moments.of(DoubleStream.generate(() -> measure.applyAsDouble(level))
                                        .limit(120)
                                        .toArray()))),
                        0,
                        List.of()))
                .toList();
        List<EqaItem> eqa = IntStream.rangeClosed(1, 12)
                .mapToObj(round -> {
                    double value = 1.8 * Math.pow(10, random.nextDouble());
                    double u = 0.006 * value;
                    return new EqaItem(
                            LocalDate.of(2025, round, 1),
                            "",
                            "S" + round,
                            "",
                            measure.applyAsDouble(value),
                            value + u * random.nextGaussian(),
                            TargetType.PEER,
                            new TargetUncertainty(u, null, null),
                            null,
                            false);
                })
                .toList();
        return TopDown.of(
                new MeasurandData(levels, List.of(), List.of(), eqa, List.of()), EstimationSettings.DEFAULTS, YEAR);
    }

    /** The share of a level's results within U of their true value follows from the normal distribution. */
    private static double worstShare(List<TopDown> laboratories, Model model, DoubleUnaryOperator bias) {
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        double[] shares = new double[LEVELS.length];
        for (TopDown laboratory : laboratories) {
            List<LevelBudget> levels = laboratory.by(model).levels();
            for (int i = 0; i < LEVELS.length; i++) {
                double expanded = levels.get(i).assessment().judged();
                double shift = bias.applyAsDouble(LEVELS[i]);
                double sd = CV * LEVELS[i];
                shares[i] +=
                        normal.probability((-expanded - shift) / sd, (expanded - shift) / sd) / laboratories.size();
            }
        }

        return DoubleStream.of(shares).min().orElseThrow();
    }
}
