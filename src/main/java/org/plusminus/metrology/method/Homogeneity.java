package org.plusminus.metrology.method;

import org.plusminus.metrology.statistics.Component;
import org.plusminus.metrology.statistics.OneWayAnova;

/** Replicates of several units of a material (ISO Guide 35). At least two units, and one of them with two values. */
public record Homogeneity(OneWayAnova units) {
    /** The most that the replicates' own spread could hide: √(MSW / n0) (2 / ν)^¼. */
    public double hidden() {
        return Math.sqrt(units.within() / units.n0()) * Math.pow(2.0 / units.withinDof(), 0.25);
    }

    public Component relative() {
        return new Component(Math.max(units.betweenSd(), hidden()) / Math.abs(units.mean()), units.betweenDof());
    }
}
