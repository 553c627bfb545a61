package org.plusminus.estimates;

import org.plusminus.estimates.Finding.Code;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.ui.Numbers;
import org.plusminus.records.traceability.TraceabilityChain;

/** What is to be said about traceability, about EQA signals, and about whether the controls stand for patients' samples. */
final class EvidenceFindings {
    private EvidenceFindings() {}

    static void find(Findings found) {
        Estimate estimate = found.estimate();
        TraceabilityChain chain = estimate.evidence().chain();
        if (chain == null
                && estimate.calculated() == null
                && !estimate.measurand().examined().withoutCalibrator()) {
            found.add(
                    Code.NO_TRACEABILITY,
                    "No chain of metrological traceability is recorded for this period.",
                    "The calibrator's package insert or certificate says what it is traceable to.");
        } else if (chain != null && !chain.gaps().isEmpty()) {
            found.add(
                    Code.TRACEABILITY_GAP,
                    "The traceability chain has a gap: " + String.join("; ", chain.gaps()) + ".",
                    "Ask the manufacturer, look in the JCTLM database, and correct the chain.");
        }
        found.listing(
                Code.CONTROL_UNLIKE_PATIENTS,
                "In the latest F-test, a control's imprecision differs from that of patients' samples",
                estimate.evidence().comparisons().stream()
                        .filter(comparison -> comparison.test().significant())
                        .map(comparison -> Texts.level(estimate.levelName(comparison.levelId)) + " (theirs is "
                                + Numbers.figure(Math.sqrt(comparison.test().f())) + " times its own)")
                        .toList(),
                "u_Rw may not hold for patients' results. Use a control that is more like them, or a pool of them.");
        found.listing(
                Code.EQA_ACTION_SIGNAL,
                "An EQA result's z or ζ is 3 or more",
                estimate.eqaSignals(),
                "Find its cause. A large ζ beside a small z says that U may be too small.");
        Period period = estimate.topDown().period();
        found.listing(
                Code.EXPIRED_CALIBRATOR,
                "A calibrator lot is recorded as in use after it expired",
                estimate.evidence().calibrators().stream()
                        .filter(point -> point.usedExpiredIn(period))
                        .map(point -> point.point().lotName() + " (" + point.lot.expires + ")")
                        .distinct()
                        .toList(),
                "If it was replaced in time, give the day on which its use ended.");
    }
}
