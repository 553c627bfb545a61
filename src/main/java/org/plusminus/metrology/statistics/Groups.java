package org.plusminus.metrology.statistics;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

public final class Groups {
    private Groups() {}

    /** The items by key, both in the order in which they first appear. */
    public static <T, K> Map<K, List<T>> by(Collection<T> items, Function<T, K> key) {
        return items.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }
}
