package org.plusminus.metrology.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Standard solutions in any order, each made from at most one other. Their names differ. */
public record Solutions(List<Solution> all) {
    public record Solution(String name, @Nullable String parent, List<Handling> items) {}

    public List<Solution> madeFrom(@Nullable String parent) {
        return all.stream().filter(one -> Objects.equals(one.parent, parent)).toList();
    }

    public List<Solution> leaves() {
        return all.stream().filter(one -> madeFrom(one.name).isEmpty()).toList();
    }

    /** The solution, its parent, and so on up to the first, or until one comes again. */
    public List<Solution> lineage(Solution solution) {
        List<Solution> line = new ArrayList<>();
        Optional<Solution> next = Optional.of(solution);
        while (next.isPresent() && !line.contains(next.get())) {
            line.add(next.get());
            String parent = next.get().parent;
            next = all.stream().filter(one -> one.name.equals(parent)).findFirst();
        }
        return line;
    }

    /** Whether it is made, through others or directly, from itself. */
    public boolean circular(Solution solution) {
        return lineage(solution).stream().anyMatch(one -> solution.name.equals(one.parent));
    }

    /** Its own relative uncertainty with that of all that it is made from. */
    public double relative(Solution solution) {
        return Math.sqrt(lineage(solution).stream()
                .mapToDouble(one -> Handling.variance(one.items))
                .sum());
    }

    /** The root sum of squares over the leaves, as Klu et al. have it. It counts a stock once for each leaf. */
    public double overLeaves() {
        return leaves().stream().mapToDouble(this::relative).reduce(0, Math::hypot);
    }

    /** With every solution counted once. */
    public double countedOnce() {
        return Math.sqrt(
                all.stream().mapToDouble(one -> Handling.variance(one.items)).sum());
    }
}
