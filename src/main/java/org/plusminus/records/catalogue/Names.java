package org.plusminus.records.catalogue;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plusminus.platform.database.Sql;

/** The names behind the numbers that records hold, read in a fixed number of queries. */
public record Names(Map<Integer, String> analysers, Map<Integer, String> controlLots) {
    /** Every analyser, and the control lots of these measurands. */
    public static Names load(Sql sql, Collection<Integer> measurandIds) {
        String lots =
                "select c.id, c.name from control_lot c join control_level l on l.id = level_id where measurand_id = any(?)";
        return new Names(read(sql, "select id, name from analyser"), read(sql, lots, Sql.ids(measurandIds)));
    }

    private static Map<Integer, String> read(Sql sql, String query, Object... parameters) {
        Map<Integer, String> names = new HashMap<>();
        sql.each(query, row -> names.put(row.getInt(1), row.getString(2)), parameters);
        return names;
    }

    /** "" for none. */
    public String analyser(@Nullable Integer id) {
        return analysers.getOrDefault(id, "");
    }

    /** "" for none. */
    public String controlLot(@Nullable Integer id) {
        return controlLots.getOrDefault(id, "");
    }
}
