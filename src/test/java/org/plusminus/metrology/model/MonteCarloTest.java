package org.plusminus.metrology.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.metrology.statistics.Coverage;

class MonteCarloTest {
    private static MonteCarlo run(String equation, double r, long seed, Quantity... inputs) {
        Model model = Model.parse(List.of(equation));
        Correlations correlations =
                r == 0 ? Correlations.NONE : new Correlations(List.of(new Correlations.Pair("a", "b", r)));
        Coverage coverage = Coverage.ofProbability(0.95);
        return MonteCarlo.of(
                model,
                Budget.of(model, List.of(inputs), correlations, coverage),
                correlations,
                coverage,
                400_000,
                seed);
    }

    /** JCGM 101, 9.3: δm = 1.234 mg with u = 0.0754 mg and the shortest interval [1.083, 1.383], where first order has u = 0.0539. */
    @Test
    void massCalibration() {
        MonteCarlo run = run(
                "dm = (m + d) * (1 + (air - 1.2) * (1/w - 1/r)) - 100000",
                0,
                1,
                Quantity.normal("m", 100_000, 0.05),
                Quantity.normal("d", 1.234, 0.02),
                Quantity.within("air", 1.2, 0.1, Distribution.RECTANGULAR),
                Quantity.within("w", 8000, 1000, Distribution.RECTANGULAR),
                Quantity.within("r", 8000, 50, Distribution.RECTANGULAR));
        assertThat(run.mean()).isCloseTo(1.234, within(0.0005));
        assertThat(run.u()).isCloseTo(0.0754, within(0.0005));
        assertThat(run.shortest().high() - run.shortest().low()).isCloseTo(0.3, within(0.003));
        assertThat(run.tolerance()).isCloseTo(0.0005, within(1e-15));
        assertThat(run.confirmsFirstOrder()).isFalse();
    }

    /** In falling order the first values say nothing of the tails, and among equal ones no cut parts them. */
    @ParameterizedTest
    @ValueSource(strings = {"random", "falling", "three values"})
    void theTailsAreThoseOfAFullSort(String order) {
        Random random = new Random(7);
        double[] values = new double[50_000];
        Arrays.setAll(values, i -> switch (order) {
            case "random" -> random.nextGaussian();
            case "falling" -> -i;
            default -> random.nextInt(3);
        });
        double[] sorted = Arrays.stream(values).sorted().toArray();
        MonteCarlo.sortTails(values, 2500);
        assertThat(Arrays.copyOf(values, 2500)).isEqualTo(Arrays.copyOf(sorted, 2500));
        assertThat(Arrays.copyOfRange(values, 47_500, 50_000)).isEqualTo(Arrays.copyOfRange(sorted, 47_500, 50_000));
        assertThat(Arrays.stream(values).sorted().toArray()).isEqualTo(sorted);
    }

    /** a² + b² of two standard normals is χ² with two degrees of freedom, whose quantiles are −2 ln(1 − p). */
    @Test
    void theShortestIntervalOfASkewedResultStartsAtZero() {
        MonteCarlo run = run("y = a^2 + b^2", 0, 1, Quantity.normal("a", 0, 1), Quantity.normal("b", 0, 1));
        assertThat(run.low()).isCloseTo(-2 * Math.log(0.975), within(0.002));
        assertThat(run.high()).isCloseTo(-2 * Math.log(0.025), within(0.06));
        assertThat(run.shortest().low()).isLessThan(0.001);
        assertThat(run.shortest().high()).isCloseTo(-2 * Math.log(0.05), within(0.05));
        assertThat(run.confirmsFirstOrder()).isFalse();
    }

    /** The 97.5 % points, in u: 1.96; t's at ν = 5; 0.95 √3; √6 (1 − √0.05); √2 sin(0.475 π). */
    @ParameterizedTest
    @CsvSource({"NORMAL, 1.95996", "T, 2.57058", "RECTANGULAR, 1.64545", "TRIANGULAR, 1.90177", "ARCSINE, 1.40985"})
    void eachDistributionKeepsItsShapeAloneAndInTheCopula(Distribution distribution, double point) {
        for (double r : new double[] {0, 0.7}) {
            MonteCarlo run =
                    run("y = a + 0 * b", r, 2, new Quantity("a", 10, 2, distribution, 5.0), Quantity.normal("b", 0, 1));
            assertThat((run.high() - run.low()) / 4).isCloseTo(point, withinPercentage(0.7));
            assertThat(run.mean()).isCloseTo(10, within(0.02));
        }
    }

    /** u² = 1 + 1 − 2 r. */
    @ParameterizedTest
    @CsvSource({"0.5, 1", "-1, 2", "1, 0"})
    void correlationsCount(double r, double u) {
        assertThat(run("y = a - b", r, 3, Quantity.normal("a", 5, 1), Quantity.normal("b", 5, 1))
                        .u())
                .isCloseTo(u, within(0.006));
    }

    @Test
    void oneSeedGivesOneResultWithAnyNumberOfThreads() throws Exception {
        Function<Long, MonteCarlo> seeded =
                seed -> run("y = a * b", 0.3, seed, Quantity.normal("a", 5, 0.01), Quantity.normal("b", 5, 0.01));
        Set<MonteCarlo> results = new HashSet<>();
        for (int threads : new int[] {1, 3, 8}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            results.add(pool.submit(() -> seeded.apply(7L)).get());
            pool.shutdown();
        }
        assertThat(results)
                .singleElement()
                .matches(MonteCarlo::confirmsFirstOrder)
                .matches(one -> one.high() != seeded.apply(8L).high());
    }

    @Test
    void trialsWithoutAValueAreCountedAndConfirmNothing() {
        MonteCarlo run = run("y = sqrt(a)", 0, 1, Quantity.normal("a", 1, 1));
        assertThat(run.failed() / 400_000.0).isCloseTo(0.158655, within(0.002));
        assertThat(run.confirmsFirstOrder()).isFalse();
        assertThatThrownBy(() -> run("y = sqrt(1 - a^2)", 0, 1, Quantity.normal("a", 0, 10)))
                .hasMessageContaining("in most Monte Carlo trials");
    }

    @Test
    void aQuotientWhoseDivisorReachesZeroHasNoU() {
        assertThat(run("y = 1 / a", 0, 1, new Quantity("a", 1, 0.085, Distribution.T, 3.0))
                        .u())
                .isNull();
    }

    /** u = 0.099 has the tightest tolerance of all, 0.0005, which is about the sampling error of the interval's ends. */
    @Test
    void chanceDoesNotRefuteALinearModel() {
        assertThat(IntStream.range(0, 12).mapToObj(seed -> run("y = a", 0, seed, Quantity.normal("a", 0, 0.099))))
                .allMatch(run -> run.confirmsFirstOrder() || run.undecided())
                .anyMatch(MonteCarlo::undecided);
        assertThat(run("y = exp(a)", 0, 1, Quantity.normal("a", 0, 0.3)).undecided())
                .isFalse();
    }

    @Test
    void aTWithoutAVarianceGivesIntervalsAndNoU() {
        MonteCarlo run = run("y = a", 0, 1, new Quantity("a", 0, 1, Distribution.T, 2.0));
        assertThat(run.u()).isNull();
        assertThat(run.high()).isCloseTo(4.30265, within(0.07));
    }
}
