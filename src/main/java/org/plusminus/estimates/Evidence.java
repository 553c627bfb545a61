package org.plusminus.estimates;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.calculated.Formula;
import org.plusminus.records.calibrators.CalibratorPoint;
import org.plusminus.records.iqc.ImprecisionComparison;
import org.plusminus.records.specifications.Specification;
import org.plusminus.records.traceability.TraceabilityChain;

/**
 * What a measurand's findings and its report need beside the mathematics.
 *
 * @param uncertified the reference materials that have results in the period and no certificate
 * @param calibrators without those whose use ended before the period
 * @param chain the one in force at the period's end
 * @param comparisons each level's latest with patients' samples, up to the period's end
 * @param model of a calculated measurand
 * @param withoutLogarithm how many targets, EQA results and certified values are left out for having none
 */
public record Evidence(
        List<String> uncertified,
        List<CalibratorPoint> calibrators,
        List<Specification> specifications,
        @Nullable TraceabilityChain chain,
        List<ImprecisionComparison> comparisons,
        @Nullable Applied<Formula> model,
        @Nullable Applied<Applied.Preanalytics> preanalytics,
        int withoutLogarithm,
        Verifications verifications) {}
