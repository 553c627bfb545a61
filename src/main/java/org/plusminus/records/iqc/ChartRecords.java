package org.plusminus.records.iqc;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.plusminus.metrology.control.ControlCharts;
import org.plusminus.metrology.control.ControlResult;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.metrology.topdown.ValueScale;
import org.plusminus.platform.database.Sql;
import org.plusminus.records.Records;
import org.plusminus.records.catalogue.ControlLevel;
import org.plusminus.records.catalogue.Measurand;
import org.plusminus.records.catalogue.Names;

/** Reads single results, which only charts and the search for gross errors need. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class ChartRecords {

    private final Sql sql;
    private final Records records;

    ChartRecords(Sql sql, Records records) {
        this.sql = sql;
        this.records = records;
    }

    public ControlCharts of(Measurand measurand, Period period) {
        ValueScale scale = measurand.examined().valueScale();
        Names names = Names.load(sql, List.of(measurand.id));
        Map<Integer, String> levels = ControlLevel.of(measurand.id).stream()
                .collect(Collectors.toMap(level -> level.id, level -> level.name));
        return ControlCharts.of(
                results(List.of(measurand), period, names).getOrDefault(measurand.id, List.of()),
                records.of(ControlLimits.class, List.of(measurand.id)).stream()
                        .filter(limits -> scale.takes(limits.mean))
                        .map(limits -> limits.fixed(scale, Objects.requireNonNull(levels.get(limits.levelId)), names))
                        .toList(),
                measurand.examined().rules());
    }

    /** By measurand, in the order of time. */
    public Map<Integer, List<ControlResult>> results(List<Measurand> measurands, Period period) {
        return results(
                measurands,
                period,
                Names.load(sql, measurands.stream().map(one -> one.id).toList()));
    }

    /** Equal controls are one object, which thousands of results are grouped by several times. */
    private static ControlResult.Origin origin(
            Series series, String level, Names names, Map<ControlResult.Control, ControlResult.Control> controls) {
        ControlResult.Control control = new ControlResult.Control(
                level, names.analyser(series.analyserId()), names.controlLot(series.controlLotId()));
        return new ControlResult.Origin(
                controls.computeIfAbsent(control, first -> first), series.calibratorLot(), series.reagentLot());
    }

    private Map<Integer, List<ControlResult>> results(List<Measurand> measurands, Period period, Names names) {
        Map<Integer, ValueScale> scales = measurands.stream()
                .collect(Collectors.toMap(one -> one.id, one -> one.examined().valueScale()));
        record Place(ControlResult.Origin origin, List<ControlResult> results, boolean inLogarithms) {}
        Map<Integer, List<ControlResult>> results = new HashMap<>();
        Map<Integer, Place> series = new HashMap<>();
        Map<ControlResult.Control, ControlResult.Control> controls = new HashMap<>();
        sql.each(
                "select s.*, l.name, l.measurand_id from iqc_series s join control_level l on l.id = level_id where measurand_id = any(?) and l.withdrawn_at is null",
                row -> series.put(
                        row.getInt("id"),
                        new Place(
                                origin(Series.read(row), row.getString("name"), names, controls),
                                results.computeIfAbsent(row.getInt("measurand_id"), id -> new ArrayList<>()),
                                scales.get(row.getInt("measurand_id")) == ValueScale.LOG10)),
                Sql.ids(scales.keySet()));
        sql.each(
                """
                select r.* from unnest(?) s(id) cross join lateral (
                  select id, series_id, measured_at, timed, value, excluded_reason is not null from iqc_result
                  where series_id = s.id and measured_at >= ? and measured_at < ? and withdrawn_at is null offset 0) r
                order by measured_at, r.id""",
                row -> {
                    Place place = Objects.requireNonNull(series.get(row.getInt(2)));
                    double value = row.getDouble(5);
                    if (!place.inLogarithms || value > 0) {
                        place.results.add(new ControlResult(
                                row.getLong(1),
                                place.origin,
                                row.getObject(3, LocalDateTime.class),
                                row.getBoolean(4),
                                place.inLogarithms ? Math.log10(value) : value,
                                row.getBoolean(6),
                                place.inLogarithms ? value : null));
                    }
                },
                Sql.ids(series.keySet()),
                period.from(),
                period.to().plusDays(1));
        return results;
    }
}
