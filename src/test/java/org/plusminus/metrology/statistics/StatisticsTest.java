package org.plusminus.metrology.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatisticsTest {
    /** NIST StRD NumAcc3: certified mean 1000000.2 and SD 0.1, which Eq. 4 as printed misses. */
    @Test
    void mergingKeepsTheDigitsOfNumAcc3() {
        Moments all = Moments.of(1_000_000.2);
        for (int i = 0; i < 500; i++) {
            all = all.merge(Moments.of(1_000_000.1, 1_000_000.3));
        }

        assertThat(all.n()).isEqualTo(1001);
        assertThat(all.mean()).isCloseTo(1_000_000.2, within(1e-8));
        assertThat(all.sd()).isCloseTo(0.1, within(1e-8));
    }

    @Test
    void summariesMergeToTheMomentsOfAllTheirValues() {
        Random random = new Random(4);
        for (int trial = 0; trial < 200; trial++) {
            double[] values = random.doubles(4 + random.nextInt(60), -50, 500).toArray();
            int cut = 2 + random.nextInt(values.length - 3);

            Moments merged =
                    summary(Arrays.copyOf(values, cut)).merge(summary(Arrays.copyOfRange(values, cut, values.length)));

            assertThat(merged.mean()).isCloseTo(summary(values).mean(), within(1e-10));
            assertThat(merged.sd()).isCloseTo(summary(values).sd(), within(1e-10));
        }
    }

    private static Moments summary(double... values) {
        double mean = DoubleStream.of(values).average().orElseThrow();
        return Moments.ofSummary(
                values.length,
                mean,
                Math.sqrt(DoubleStream.of(values)
                                .map(x -> (x - mean) * (x - mean))
                                .sum()
                        / (values.length - 1)));
    }

    /** From SciPy's chi2.ppf. */
    @Test
    void intervalOfAnSdWith19DegreesOfFreedom() {
        Interval interval = Interval.ofStandardDeviation(2, 19);

        assertThat(interval.low()).isCloseTo(2 * 0.76049039, within(1e-7));
        assertThat(interval.high()).isCloseTo(2 * 1.46057164, within(1e-7));
    }

    /** From SciPy's ttest_1samp. */
    @Test
    void studentsTest() {
        StudentTest test = StudentTest.of(Moments.of(0.02, 0.03, 0.01, 0.025, 0.015, 0.02));

        assertThat(test.t()).isCloseTo(6.92820323, within(1e-7));
        assertThat(test.p()).isCloseTo(0.000961253069, within(1e-11));
    }

    @Test
    void studentsTestWithoutSpread() {
        assertThat(StudentTest.of(Moments.of(0.1))).isNull();
        assertThat(StudentTest.of(Moments.of(0.1, 0.1)).significant()).isTrue();
        assertThat(StudentTest.of(Moments.of(0, 0)).significant()).isFalse();
    }

    /** From SciPy: twice the smaller of f.cdf and f.sf. */
    @ParameterizedTest
    @CsvSource({
        "1.5, 19, 59, 0.0185474002471",
        "0.5, 10, 30, 0.0250957552799",
        "10, 30, 300, 2.16869690535e-137",
        "1, 10, 10, 1",
        "1.02, 5000, 40000, 0.0598245576295"
    })
    void theFTestIsTwoSided(double ratio, long first, long second, double p) {
        assertThat(VarianceTest.of(ratio, first, 1, second).p()).isCloseTo(p, withinPercentage(1e-6));
    }
}
