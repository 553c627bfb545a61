package org.plusminus.metrology.topdown;

import java.util.List;

/** The records of one measurand that bear on a period. Specifications are in the order in which they were stored. */
public record MeasurandData(
        List<LevelData> levels,
        List<CertifiedPoint> calibratorPoints,
        List<CrmData> crms,
        List<EqaItem> eqa,
        List<Requirement> specifications) {}
