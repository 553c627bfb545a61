package org.plusminus.metrology.topdown;

import java.util.List;
import org.plusminus.metrology.StoredFormat;

/**
 * The records of one measurand that bear on a period. Specifications are in the order in which they were stored.
 *
 * @param withoutCalibrator whether its procedure has no calibrator, so that no u_cal is missing
 */
@StoredFormat
public record MeasurandData(
        List<LevelData> levels,
        List<CertifiedPoint> calibratorPoints,
        List<CrmData> crms,
        List<EqaItem> eqa,
        List<Requirement> specifications,
        boolean withoutCalibrator) {

    public MeasurandData(
            List<LevelData> levels,
            List<CertifiedPoint> calibratorPoints,
            List<CrmData> crms,
            List<EqaItem> eqa,
            List<Requirement> specifications) {
        this(levels, calibratorPoints, crms, eqa, specifications, false);
    }
}
