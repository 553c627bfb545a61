package org.plusminus.editing.sheets;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plusminus.estimates.Estimate;
import org.plusminus.platform.input.Texts;
import org.plusminus.records.calibrators.CalibratorLot;

/** The calibrators, and for each measurand without one the reason. */
@Singleton
public class CalibratorSheet extends MeasurandSheet {
    /** @param measurands the names of those that it calibrates */
    public record Lot(CalibratorLot lot, List<String> measurands) {
        public String some() {
            return Texts.some(measurands, 8);
        }
    }

    CalibratorSheet() {
        super("calibrator_status", "calibrator_status_reason");
    }

    /** Those whose use has no last day. */
    static List<Lot> lots(List<SheetRow> rows) {
        Map<CalibratorLot, List<String>> names = new LinkedHashMap<>();
        rows.forEach(row -> row.estimate().evidence().calibrators().stream()
                .filter(point -> point.inUseTo == null)
                .map(point -> point.lot)
                .distinct()
                .forEach(lot ->
                        names.computeIfAbsent(lot, first -> new ArrayList<>()).add(row.measurand().name)));
        return names.entrySet().stream()
                .map(entry -> new Lot(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparing(one -> one.lot.nameKey))
                .toList();
    }

    @Override
    public String code() {
        return "calibrators";
    }

    @Override
    protected List<String> state(Estimate estimate) {
        return estimate.evidence().calibrators().stream()
                .filter(point -> estimate.topDown().period().overlaps(point.inUseFrom, point.inUseTo))
                .map(point -> point.point().lotName())
                .distinct()
                .toList();
    }
}
