package org.plusminus.metrology.method;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.statistics.Component;
import org.plusminus.metrology.statistics.Coverage;
import org.plusminus.metrology.statistics.Interval;

/**
 * A validated method, after Klu et al. (Forensic Sci Int 2021;322:110744). Any term may be absent.
 *
 * @param stocksOnce whether a stock that several standards share counts once
 */
public record Method(
        @Nullable Solutions standards,
        boolean stocksOnce,
        @Nullable Curve curve,
        @Nullable Precision precision,
        List<Handling> samplePreparation,
        @Nullable Homogeneity homogeneity,
        List<Other> others,
        Coverage coverage) {

    /** A term such as the recovery, as a relative standard uncertainty. */
    public record Other(String name, String source, Component relative) {}

    /** For a result above zero that is the mean of so many replicates. */
    public MethodBudget at(double x, int replicates) {
        List<MethodBudget.Line> lines = new ArrayList<>();
        BiConsumer<MethodBudget.Part, Component> add =
                (part, relative) -> lines.add(new MethodBudget.Line(part, part.label(), relative));
        if (standards != null) {
            add.accept(
                    MethodBudget.Part.STANDARDS,
                    Component.known(stocksOnce ? standards.countedOnce() : standards.overLeaves()));
        }
        if (curve != null) {
            Component read = curve.at(x, replicates);
            add.accept(MethodBudget.Part.CURVE, new Component(read.u() / x, read.dof()));
        }
        if (precision != null) {
            add.accept(MethodBudget.Part.PRECISION, precision.relative(precision.nearest(x, replicates), replicates));
        }
        if (!samplePreparation.isEmpty()) {
            add.accept(
                    MethodBudget.Part.SAMPLE_PREPARATION,
                    Component.known(Math.sqrt(Handling.variance(samplePreparation))));
        }
        if (homogeneity != null) {
            add.accept(MethodBudget.Part.HOMOGENEITY, homogeneity.relative());
        }
        others.forEach(other -> lines.add(new MethodBudget.Line(MethodBudget.Part.OTHER, other.name, other.relative)));
        return new MethodBudget(x, replicates, lines, coverage);
    }

    /** Where it is calibrated; without a curve, between its levels of precision; null where neither says. */
    public @Nullable Interval workingRange() {
        if (curve != null) {
            return curve.range();
        }
        if (precision == null || precision.levels().size() < 2) {
            return null;
        }
        DoubleSummaryStatistics levels = precision.levels().stream()
                .mapToDouble(Precision.Level::nominal)
                .summaryStatistics();
        return new Interval(levels.getMin(), levels.getMax());
    }
}
