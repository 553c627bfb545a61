package org.plusminus.metrology.statistics;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * A polynomial fitted by weighted least squares. It is solved by QR decomposition, since the normal equations would
 * square the condition number.
 */
public final class Fit {
    private final List<Point> points;
    private final int lowest;
    private final RealVector coefficients;
    /** Rᵀ, where (XᵀWX)⁻¹ = R⁻¹R⁻ᵀ. */
    private final RealMatrix lower;

    public record Point(double x, double y, double weight) {}

    /** With the powers of x from the lowest to the highest. It needs as many different x, and weights above zero. */
    public Fit(List<Point> points, int lowest, int highest) {
        this.points = List.copyOf(points);
        this.lowest = lowest;
        int size = highest - lowest + 1;
        RealMatrix design = MatrixUtils.createRealMatrix(points.size(), size);
        RealVector responses = new ArrayRealVector(points.size());
        for (int i = 0; i < points.size(); i++) {
            double root = Math.sqrt(points.get(i).weight);
            design.setRowVector(i, powers(points.get(i).x, size).mapMultiply(root));
            responses.setEntry(i, root * points.get(i).y);
        }
        QRDecomposition decomposition = new QRDecomposition(design);
        coefficients = decomposition.getSolver().solve(responses);
        lower = decomposition.getR().getSubMatrix(0, size - 1, 0, size - 1).transpose();
    }

    private RealVector powers(double x, int size) {
        return new ArrayRealVector(IntStream.range(lowest, lowest + size)
                .mapToDouble(power -> Math.pow(x, power))
                .toArray());
    }

    public List<Point> points() {
        return points;
    }

    /** Zero for a power that is not fitted. */
    public double coefficient(int power) {
        return power < lowest || power - lowest >= coefficients.getDimension()
                ? 0
                : coefficients.getEntry(power - lowest);
    }

    /** Of a fitted coefficient. */
    public double standardError(int power) {
        RealVector unit = new ArrayRealVector(coefficients.getDimension());
        unit.setEntry(power - lowest, 1);
        return residualSd() * Math.sqrt(spread(unit));
    }

    public double at(double x) {
        return powers(x, coefficients.getDimension()).dotProduct(coefficients);
    }

    public double slopeAt(double x) {
        return IntStream.range(1, lowest + coefficients.getDimension())
                .mapToDouble(power -> power * coefficient(power) * Math.pow(x, power - 1))
                .sum();
    }

    public int dof() {
        return points.size() - coefficients.getDimension();
    }

    /** √(Σ w e² / ν), and zero where the fit has no freedom left. */
    public double residualSd() {
        double sum = points.stream()
                .mapToDouble(point -> point.weight * Math.pow(Doubles.difference(point.y, at(point.x)), 2))
                .sum();
        return dof() == 0 ? 0 : Math.sqrt(sum / dof());
    }

    /** The variance of the fitted y at x, over the residual variance. For a line it is 1 / Σw + (x − x̄)² / Sxx. */
    public double leverage(double x) {
        return spread(powers(x, coefficients.getDimension()));
    }

    /** gᵀ(XᵀWX)⁻¹g. MatrixUtils' solver would take a small diagonal, as small units give, for a singular one. */
    private double spread(RealVector gradient) {
        RealVector solved = new ArrayRealVector(gradient.getDimension());
        for (int i = 0; i < gradient.getDimension(); i++) {
            solved.setEntry(
                    i, (gradient.getEntry(i) - lower.getRowVector(i).dotProduct(solved)) / lower.getEntry(i, i));
        }
        return solved.dotProduct(solved);
    }
}
