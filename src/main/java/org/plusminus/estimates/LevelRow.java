package org.plusminus.estimates;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.platform.ui.Columns;

/** One of the things that a table lists for a level. */
public record LevelRow<T>(LevelBudget level, T item) {
    /** The start of a table with a line for each level's items: the column that names the level. */
    public static <T> Columns<LevelRow<T>> columns(Estimate estimate, Function<LevelBudget, Stream<T>> items) {
        List<LevelRow<T>> rows = estimate.levels().stream()
                .flatMap(level -> items.apply(level).map(item -> new LevelRow<>(level, item)))
                .toList();
        return new Columns<>(rows).text("Level", row -> row.level.name());
    }

    /** In percent of the level's mean. */
    public @Nullable Double percent(@Nullable Double value) {
        return level.percent(value);
    }
}
