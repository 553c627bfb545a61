package org.plusminus.records.iqc;

import java.time.YearMonth;
import java.util.List;
import org.plusminus.metrology.topdown.LevelData;
import org.plusminus.records.catalogue.ControlLevel;

/**
 * One control level's records in a period.
 *
 * @param data its groups are empty where no result counts
 * @param days from its first result to its last
 * @param superseded the months whose summary gave way to raw results, or to summaries by lot or analyser
 * @param cut the months whose summary is left out because the period holds only a part of them
 * @param withoutLogarithm how many results are left out for not being above zero, where logarithms are taken
 * @param linearSummaries how many summaries are left out there
 */
public record LevelRecords(
        ControlLevel level,
        LevelData data,
        long days,
        List<YearMonth> superseded,
        List<YearMonth> cut,
        Grouping grouping,
        long withoutLogarithm,
        int linearSummaries) {}
