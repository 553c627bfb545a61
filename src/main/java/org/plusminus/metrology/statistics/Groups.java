package org.plusminus.metrology.statistics;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

public final class Groups {
    private Groups() {}

    /** The items by key, both in the order in which they first appear. */
    public static <T, K> Map<K, List<T>> by(Collection<T> items, Function<T, K> key) {
        Map<K, List<T>> groups = new LinkedHashMap<>();
        for (T item : items) {
            groups.computeIfAbsent(key.apply(item), first -> new ArrayList<>()).add(item);
        }
        return groups;
    }
}
