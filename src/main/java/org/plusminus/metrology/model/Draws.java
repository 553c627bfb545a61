package org.plusminus.metrology.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.TSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.plusminus.metrology.statistics.Quantiles;

/** Random values of a model's inputs. Correlated ones are drawn through a Gaussian copula. */
final class Draws {
    /** A normal variate lies beyond this once in 500 million draws. */
    private static final double FURTHEST = 6;

    private static final int KNOTS = 241;

    private final List<Quantity> inputs;
    private final List<String> correlated;
    private final double[][] root;
    private final Map<String, DoubleUnaryOperator> fromNormal = new HashMap<>();

    Draws(List<Quantity> inputs, Correlations correlations) {
        this.inputs = inputs;
        correlated = correlations.names();
        root = correlated.isEmpty() ? new double[0][] : correlations.root();
        inputs.stream()
                .filter(input -> correlated.contains(input.name()))
                .forEach(input -> fromNormal.put(input.name(), fromNormal(input)));
    }

    /** The input's quantile at Φ(z), from a spline: a t quantile is a root search, too slow for every trial. */
    private static DoubleUnaryOperator fromNormal(Quantity input) {
        if (input.distribution() == Distribution.NORMAL) {
            return z -> z;
        }
        double[] knots = IntStream.range(0, KNOTS)
                .mapToDouble(i -> FURTHEST * (2.0 * i / (KNOTS - 1) - 1))
                .toArray();
        double[] heights = Arrays.stream(knots)
                .map(z -> FastMath.asinh(input.distribution().quantile(Quantiles.below(z), input.freedom())))
                .toArray();
        UnivariateFunction spline = new SplineInterpolator().interpolate(knots, heights);
        return z -> FastMath.sinh(spline.value(Math.max(-FURTHEST, Math.min(FURTHEST, z))));
    }

    /** For so many values of each input. */
    double[][] room(int count) {
        return new double[inputs.size()][count];
    }

    void fill(double[][] room, UniformRandomProvider random, int count) {
        double[][] normals = new double[correlated.size()][count];
        for (double[] normal : normals) {
            sample(ZigguratSampler.NormalizedGaussian.of(random), normal);
        }
        for (int i = 0; i < room.length; i++) {
            Quantity input = inputs.get(i);
            double[] drawn = room[i];
            DoubleUnaryOperator marginal = fromNormal.get(input.name());
            if (marginal == null) {
                sample(sampler(input, random), drawn);
            } else {
                double[] normal = mixed(root[correlated.indexOf(input.name())], normals);
                Arrays.setAll(drawn, trial -> marginal.applyAsDouble(normal[trial]));
            }
            for (int trial = 0; trial < count; trial++) {
                drawn[trial] = input.value() + input.u() * drawn[trial];
            }
        }
    }

    private static double[] mixed(double[] weights, double[]... normals) {
        double[] sum = new double[normals[0].length];
        for (int i = 0; i < weights.length; i++) {
            for (int trial = 0; trial < sum.length; trial++) {
                sum[trial] += weights[i] * normals[i][trial];
            }
        }
        return sum;
    }

    private static ContinuousSampler sampler(Quantity input, UniformRandomProvider random) {
        return switch (input.distribution()) {
            case NORMAL -> ZigguratSampler.NormalizedGaussian.of(random);
            case T -> TSampler.of(random, input.freedom());
            default -> () -> input.distribution().quantile(random.nextDouble(), 0);
        };
    }

    private static void sample(ContinuousSampler sampler, double... values) {
        for (int trial = 0; trial < values.length; trial++) {
            values[trial] = sampler.sample();
        }
    }
}
