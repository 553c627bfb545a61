package org.plusminus.metrology.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plusminus.metrology.statistics.Component;
import org.plusminus.metrology.statistics.Fit;
import org.plusminus.metrology.statistics.Moments;
import org.plusminus.metrology.statistics.OneWayAnova;
import org.plusminus.metrology.statistics.Quantiles;

class CurveAndAnovaTest {
    private static final double[] X = {1, 2, 4, 6, 8, 10};
    private static final double[] Y = {0.52, 1.03, 1.98, 2.91, 3.72, 4.55};
    private static final double[] WEIGHTS = {8, 4, 2, 1, 1, 1};

    /** From NumPy, by the normal equations and the coefficients' covariance, at x = 3 with two replicates. */
    @ParameterizedTest
    @CsvSource({
        "LINEAR, NONE, 0.043732411339744426",
        "LINEAR, Y, 0.03391755821087538",
        "LINEAR, Y_SQUARED, 0.02794238151380309",
        "LINEAR, GIVEN, 0.03379815378718242",
        "QUADRATIC, NONE, 0.011532331860723694",
        "QUADRATIC, X, 0.008240207694236834",
        "ORIGIN, NONE, 0.0529442344744479",
        "ORIGIN, X_SQUARED, 0.04365947115404798"
    })
    void theTermIsTheSameForAFallingCurveAndInAnyUnit(Curve.Shape shape, Weighting weighting, double relative) {
        for (double unit : new double[] {1, 1e-9, 1e6}) {
            for (double response : new double[] {1, -1e7}) {
                Curve curve = new Curve(
                        IntStream.range(0, X.length)
                                .mapToObj(i -> new Fit.Point(unit * X[i], response * Y[i], WEIGHTS[i]))
                                .toList(),
                        shape,
                        weighting,
                        List.of());
                assertThat(curve.monotonic()).isTrue();
                assertThat(curve.at(3 * unit, 2).u() / (3 * unit)).isCloseTo(relative, withinPercentage(1e-8));
                assertThat(curve.at(3 * unit, 2).dof())
                        .isEqualTo(shape == Curve.Shape.ORIGIN ? 5 : shape == Curve.Shape.LINEAR ? 4 : 3);
            }
        }
    }

    /** NIST's NoInt1, which is y = x + 70 from 60 to 70, and its certified values. */
    @Test
    void throughTheOrigin() {
        Fit fit = new Fit(
                IntStream.rangeClosed(60, 70)
                        .mapToObj(x -> new Fit.Point(x, x + 70, 1))
                        .toList(),
                1,
                1);
        assertThat(List.of(
                        fit.coefficient(1) / 2.07438016528926,
                        fit.standardError(1) / 0.165289256198347E-01,
                        fit.residualSd() / 3.56753034006338))
                .allSatisfy(ratio -> assertThat(ratio).isCloseTo(1, within(1e-12)));
    }

    /** As ill-conditioned as NIST's Pontius. The expected values are from exact rational arithmetic. */
    @Test
    void aQuadraticWithLargeXKeepsNineDigits() {
        Fit fit = new Fit(
                IntStream.rangeClosed(1, 20)
                        .mapToObj(i -> new Fit.Point(
                                150_000.0 * i, (700 + 109_800 * i - 71 * i * i + (37 * i * i % 11 - 5) * 40) / 1e6, 1))
                        .toList(),
                0,
                2);
        assertThat(List.of(
                        fit.coefficient(0) / 0.0006976140350877193,
                        fit.coefficient(1) / 7.319446616541353e-07,
                        fit.coefficient(2) / -3.137733221943748e-15,
                        fit.residualSd() / 0.00012172469378158222,
                        fit.standardError(0) / 9.056094477479907e-05,
                        fit.standardError(2) / 4.083037667662605e-17))
                .allSatisfy(ratio -> assertThat(ratio).isCloseTo(1, within(1e-9)));
    }

    /** From SciPy's f_oneway, and NumPy. */
    @Test
    void anUnbalancedAnovaFarFromZero() {
        OneWayAnova anova = OneWayAnova.of(List.of(
                Moments.of(196.31, 196.12, 196.19),
                Moments.of(196.52, 196.48),
                Moments.of(196.13, 196.20, 196.29, 196.03)));
        Component mean = anova.ofMeanInOneGroup(2);
        assertThat(List.of(
                        anova.f() / 8.707726931733493,
                        anova.p() / 0.016824648923865874,
                        anova.n0() / 2.888888888888889,
                        mean.u() / 0.17124996100816864,
                        mean.dof() / 2.2074542747204164,
                        new Homogeneity(anova).relative().u() / 0.0008007869487218069))
                .allSatisfy(ratio -> assertThat(ratio).isCloseTo(1, within(1e-9)));
    }

    /** Two units with one mean: MSW = 2, n0 = 2 and ν = 2, so the replicates could hide 1. */
    @Test
    void unitsThatAgreeHaveWhatTheReplicatesCouldHide() {
        OneWayAnova anova = OneWayAnova.of(List.of(Moments.of(9, 11), Moments.of(11, 9)));
        assertThat(new Homogeneity(anova).relative()).isEqualTo(new Component(0.1, 1));
        assertThat(anova.ofMeanInOneGroup(2)).isEqualTo(new Component(1, 2));
    }

    /** From SciPy, on both sides of the change to the series. */
    @ParameterizedTest
    @CsvSource({
        "1, 12.706204736174694",
        "2.5, 3.5746548420036817",
        "99999, 1.9599877077718442",
        "1e5, 1.9599877075346095",
        "1e9, 1.959963986912325"
    })
    void tQuantiles(double dof, double k) {
        assertThat(Quantiles.twoSided(0.95, dof)).isCloseTo(k, withinPercentage(1e-7));
    }
}
