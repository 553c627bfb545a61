package org.plusminus.metrology.topdown;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.statistics.Doubles;
import org.plusminus.metrology.statistics.Fit;
import org.plusminus.metrology.statistics.Moments;

/**
 * EQA results against their targets as a straight line, after Meijer et al. (Clin Chem 2002), as ProBioQual applies it.
 *
 * @param leftOut how many results have a z beyond 3
 * @param targets x
 * @param meanResult ȳ
 * @param sd of the results about the line
 */
public record LongTermLine(
        int leftOut,
        Moments targets,
        double meanResult,
        double intercept,
        double slope,
        double sd,
        double lowest,
        double highest) {
    public static final int FEWEST_RESULTS = 8;
    /** The provider prints u_c times this. */
    public static final double PROVIDERS_K = 1.96;

    private static final double MOST_Z = 3;

    /** @param z null where it is not known, and the result stays in */
    public record Result(
            double value, double target, @Nullable Double z) {
        public boolean counts() {
            return z == null || !Doubles.exceeds(Math.abs(z), MOST_Z);
        }
    }

    /** Empty with too few results, and unless the targets differ, their mean is above zero and the results rise with them. */
    public static Optional<LongTermLine> of(List<Result> all) {
        List<Result> kept = all.stream().filter(Result::counts).toList();
        DoubleSummaryStatistics range =
                kept.stream().mapToDouble(Result::target).summaryStatistics();
        if (kept.size() < FEWEST_RESULTS || Doubles.same(range.getMin(), range.getMax()) || range.getAverage() <= 0) {
            return Optional.empty();
        }
        Fit fit = new Fit(
                kept.stream()
                        .map(one -> new Fit.Point(one.target, one.value, 1))
                        .toList(),
                0,
                1);
        return Optional.of(new LongTermLine(
                        all.size() - kept.size(),
                        Moments.of(kept.stream().mapToDouble(Result::target).toArray()),
                        kept.stream().mapToDouble(Result::value).average().orElseThrow(),
                        fit.coefficient(0),
                        fit.coefficient(1),
                        fit.residualSd(),
                        range.getMin(),
                        range.getMax()))
                .filter(line -> line.slope > 0);
    }

    /** The long-term CV, in percent. */
    public double cvPercent() {
        return 100 * sd / slope / targets.mean();
    }

    /** B, in percent: the proportional and the constant bias together. */
    public double biasPercent() {
        return 100
                * Math.sqrt(
                        Math.pow(slope - 1, 2) * targets.m2() / targets.n() + Math.pow(meanResult - targets.mean(), 2))
                / targets.mean();
    }

    public double ucPercent() {
        return Math.hypot(cvPercent(), biasPercent());
    }
}
