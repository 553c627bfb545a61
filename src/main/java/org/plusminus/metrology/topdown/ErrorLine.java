package org.plusminus.metrology.topdown;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.plusminus.metrology.statistics.Doubles;
import org.plusminus.metrology.statistics.Fit;

/**
 * EQA errors as a straight line against the target, weighted by what the controls and the targets say that they should scatter.
 *
 * @param sloped whether it has both coefficients. Otherwise the error is in proportion to the target, or constant in logarithms
 * @param birge R: how many times more the errors scatter about the line than expected, and at least 1
 * @param targetShare q: the mean of (u_μ / u_Rw)²
 */
public record ErrorLine(
        Fit fit, boolean sloped, boolean logarithmic, double lowest, double highest, double birge, double targetShare) {
    private static final int FEWEST_FOR_A_SLOPE = 6;
    private static final double LEAST_SPAN = 1.5;

    /** Empty where a weight cannot be formed. */
    static Optional<ErrorLine> of(List<Deviation> errors, UncertaintyProfile imprecision, boolean logarithmic) {
        if (errors.stream().anyMatch(one -> (!logarithmic && one.target() <= 0) || imprecision.at(one.target()) == 0)) {
            return Optional.empty();
        }
        DoubleSummaryStatistics targets =
                errors.stream().mapToDouble(Deviation::target).summaryStatistics();
        double span =
                logarithmic ? Math.pow(10, targets.getMax() - targets.getMin()) : targets.getMax() / targets.getMin();
        boolean sloped = errors.size() >= FEWEST_FOR_A_SLOPE && !Doubles.exceeds(LEAST_SPAN, span);
        Fit fit = new Fit(
                errors.stream()
                        .map(one -> new Fit.Point(
                                one.target(),
                                one.error(),
                                1 / (Math.pow(imprecision.at(one.target()), 2) + Math.pow(one.uTargetOrZero(), 2))))
                        .toList(),
                sloped || logarithmic ? 0 : 1,
                sloped || !logarithmic ? 1 : 0);
        return Optional.of(new ErrorLine(
                fit,
                sloped,
                logarithmic,
                targets.getMin(),
                targets.getMax(),
                Math.max(1, fit.residualSd()),
                TargetStudy.mean(errors, one -> Math.pow(one.uTargetOrZero() / imprecision.at(one.target()), 2))));
    }

    /** The value, or the nearer end of the targets' range. */
    public double nearest(double value) {
        return Math.max(lowest, Math.min(highest, value));
    }

    /** With the line's standard error as its spread. Outside the targets' range, the relative bias of the nearer end is kept. */
    Bias at(double mean) {
        double end = nearest(mean);
        return new Bias(fit.at(end), 0, birge * Math.sqrt(fit.leverage(end))).times(logarithmic ? 1 : mean / end);
    }

    /** What R and q add to u_Rw, as a term of its own: R² u_Rw² (1 + q) = u_Rw² + this². */
    double scatter(double uRw) {
        return uRw * Math.sqrt(birge * birge * (1 + targetShare) - 1);
    }
}
