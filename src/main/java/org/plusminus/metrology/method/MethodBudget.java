package org.plusminus.metrology.method;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.Labelled;
import org.plusminus.metrology.statistics.Component;
import org.plusminus.metrology.statistics.Coverage;

/** The relative terms of one result, combined in quadrature. */
public record MethodBudget(double value, int replicates, List<Line> lines, Coverage coverage) {
    public enum Part implements Labelled {
        STANDARDS("Standards"),
        CURVE("Calibration curve"),
        PRECISION("Precision"),
        SAMPLE_PREPARATION("Sample preparation"),
        HOMOGENEITY("Homogeneity"),
        OTHER("Other terms");

        private final String label;

        Part(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    public record Line(Part part, String name, Component relative) {}

    public Component relative() {
        return Component.sum(lines.stream().map(Line::relative).toList());
    }

    /** Null where the part is absent. */
    public @Nullable Double relative(Part part) {
        List<Component> own = lines.stream()
                .filter(line -> line.part == part)
                .map(Line::relative)
                .toList();
        return own.isEmpty() ? null : Component.sum(own).u();
    }

    public List<Part> absent() {
        return Stream.of(Part.values()).filter(part -> relative(part) == null).toList();
    }

    public double uc() {
        return value * relative().u();
    }

    public double k() {
        return coverage.factor(relative().dof());
    }

    public double expanded() {
        return k() * uc();
    }

    /** With another figure for one part, or without it. */
    public MethodBudget with(Part part, @Nullable Component relative) {
        List<Line> changed = new ArrayList<>(lines);
        changed.removeIf(line -> line.part == part);
        if (relative != null) {
            changed.add(new Line(part, part.label(), relative));
        }
        return new MethodBudget(value, replicates, changed, coverage);
    }
}
