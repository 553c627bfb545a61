package org.plusminus.metrology.method;

import java.util.Comparator;
import java.util.List;
import org.plusminus.metrology.statistics.Component;
import org.plusminus.metrology.statistics.Doubles;
import org.plusminus.metrology.statistics.OneWayAnova;

/**
 * The runs of control samples at some levels.
 *
 * @param betweenRuns whether the spread between runs counts, beside that within them
 * @param overMean whether an SD is taken relative to the level's mean, and not to its nominal value
 */
public record Precision(List<Level> levels, boolean betweenRuns, boolean overMean) {
    public record Level(double nominal, OneWayAnova runs) {}

    /** Of two that are equally near, the less precise. */
    public Level nearest(double x, int replicates) {
        double distance = levels.stream()
                .mapToDouble(level -> Math.abs(level.nominal - x))
                .min()
                .orElseThrow();
        return levels.stream()
                .filter(level -> Doubles.same(Math.abs(level.nominal - x), distance))
                .max(Comparator.comparingDouble(
                        level -> relative(level, replicates).u()))
                .orElseThrow();
    }

    public double reference(Level level) {
        return overMean ? level.runs.mean() : level.nominal;
    }

    /** Of the mean of so many replicates in one run. They do not average the part between runs. */
    public Component absolute(Level level, int replicates) {
        return betweenRuns
                ? level.runs.ofMeanInOneGroup(replicates)
                : new Component(level.runs.withinSd() / Math.sqrt(replicates), (double) level.runs.withinDof());
    }

    public Component relative(Level level, int replicates) {
        Component absolute = absolute(level, replicates);
        return new Component(absolute.u() / reference(level), absolute.dof());
    }

    public Precision withBetweenRuns() {
        return new Precision(levels, true, overMean);
    }
}
