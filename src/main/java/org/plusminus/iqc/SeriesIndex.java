package org.plusminus.iqc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.plusminus.input.Texts;
import org.plusminus.platform.Sql;

/** The series by what they share, read once by a transaction that holds {@link Sql#lockRecords()}. */
public final class SeriesIndex {
    private final Sql sql;
    private final Map<Series, Integer> ids = new HashMap<>();
    private final Map<Integer, Series> byId = new HashMap<>();
    private final Map<String, String> labels = new HashMap<>();
    private final Map<String, String> bySpelling = new HashMap<>();

    public SeriesIndex(Sql sql) {
        this.sql = sql;
        sql.each("select * from iqc_series", row -> add(Series.read(row), row.getInt("id")));
    }

    /** A calibrator or reagent lot as it was first spelled, so that ab1 and AB1 are one lot. */
    public String label(String lot) {
        return bySpelling.computeIfAbsent(lot, spelling -> labels.computeIfAbsent(Texts.key(lot), key -> lot));
    }

    /** Creates it if it is new. */
    public int idOf(Series series) {
        Integer id = ids.get(series);
        if (id == null) {
            id = (int) sql.number(
                    """
                    insert into iqc_series (level_id, control_lot_id, analyser_id, calibrator_lot, reagent_lot)
                    values (?, ?, ?, ?, ?) returning id""",
                    series.levelId(),
                    series.controlLotId(),
                    series.analyserId(),
                    series.calibratorLot(),
                    series.reagentLot());
            add(series, id);
        }
        return id;
    }

    public List<Series> ofLevel(int levelId) {
        return ids.keySet().stream()
                .filter(series -> series.levelId() == levelId)
                .toList();
    }

    Series get(int id) {
        return Objects.requireNonNull(byId.get(id));
    }

    private void add(Series series, int id) {
        ids.put(series, id);
        byId.put(id, series);
        label(series.calibratorLot());
        label(series.reagentLot());
    }
}
