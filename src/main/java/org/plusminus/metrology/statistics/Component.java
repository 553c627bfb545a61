package org.plusminus.metrology.statistics;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * A standard uncertainty with its degrees of freedom.
 *
 * @param dof infinite where it is taken as exactly known
 */
public record Component(double u, double dof) {
    public static Component known(double u) {
        return new Component(u, Double.POSITIVE_INFINITY);
    }

    /** s / √n, with n − 1 degrees of freedom. */
    public static Component ofMean(Moments values) {
        return new Component(values.standardError(), values.n() - 1.0);
    }

    /** The root sum of squares of independent components. */
    public static Component sum(Collection<Component> parts) {
        double u = parts.stream().mapToDouble(Component::u).reduce(0, Math::hypot);
        return new Component(u, effectiveDof(u, parts));
    }

    /** Welch and Satterthwaite's u⁴ / Σ (uᵢ⁴ / νᵢ) (JCGM 100, G.2b), not truncated. Infinite where u is zero. */
    public static double effectiveDof(double u, Collection<Component> parts) {
        double sum = parts.stream()
                .mapToDouble(part -> Math.pow(part.u / u, 4) / part.dof)
                .sum();
        return u == 0 || sum == 0 ? Double.POSITIVE_INFINITY : 1 / sum;
    }

    /** Null for infinite degrees of freedom, as JSON has them. */
    public @Nullable Double finiteDof() {
        return Double.isFinite(dof) ? dof : null;
    }

    /** Its share of the variance of the whole; zero where the whole has none. */
    public double shareOf(double whole) {
        return whole == 0 ? 0 : Math.pow(u / whole, 2);
    }
}
