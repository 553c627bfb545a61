package org.plusminus.estimates;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.plusminus.estimates.Finding.Code;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.ui.Numbers;
import org.plusminus.records.catalogue.Exemption;
import org.plusminus.records.traceability.TraceabilityChain;

/** What is to be said about traceability, about EQA signals, and about whether the controls stand for patients' samples. */
final class EvidenceFindings {
    private EvidenceFindings() {}

    static void find(Findings found) {
        Estimate estimate = found.estimate();
        TraceabilityChain chain = estimate.evidence().chain();
        boolean asked = !estimate.measurand().examined().exempts(Exemption.NO_TRACEABILITY);
        if (asked
                && chain == null
                && estimate.calculated() == null
                && !estimate.measurand().examined().withoutCalibrator()) {
            found.add(
                    Code.NO_TRACEABILITY,
                    "It is not recorded what the calibrator is traceable to, so nothing shows that results agree with those of other methods.",
                    "Copy it from the calibrator's insert or certificate to the Traceability sheet under Set-up.");
        } else if (asked && chain != null && !chain.gaps().isEmpty()) {
            found.add(
                    Code.TRACEABILITY_GAP,
                    "The traceability chain has a gap: " + String.join("; ", chain.gaps()) + ".",
                    "Ask the manufacturer, look in the JCTLM database, and correct the chain.");
        }
        found.listing(
                Code.CONTROL_UNLIKE_PATIENTS,
                "Patients' samples do not vary as a control does, so U may not describe their results",
                estimate.evidence().comparisons().stream()
                        .filter(comparison -> comparison.test().significant())
                        .map(comparison -> Texts.level(estimate.levelName(comparison.levelId))
                                + " (patients' samples vary "
                                + Numbers.figure(Math.sqrt(comparison.test().f())) + " times as much)")
                        .toList(),
                "Use a control that is more like them, or a pool of them.");
        List<EqaSignal> signals = estimate.eqaSignals();
        found.listing(
                Code.EQA_ACTION_SIGNAL,
                "An EQA result is much further from its target than the scheme or your own U allows, and patients' results of that time may have been off too",
                signals.stream().map(EqaSignal::words).toList(),
                "Find its cause, and record it with your decision in the review."
                        + (signals.stream().allMatch(EqaSignal::byZ)
                                ? ""
                                : " Where it says “by your own U only”, the scheme accepts the result, but your U is too small to explain it."));
        Verifications verifications = estimate.evidence().verifications();
        found.listing(
                Code.STUDY_NOT_PASSED,
                "A verification study has not passed, so it is not shown that patients' results are exact or comparable enough",
                Stream.concat(verifications.doubtingTheMethod().stream(), verifications.doubtingTheAnalysers().stream())
                        .map(one -> one.origin().words() + " ("
                                + one.says().outcome().toLowerCase(Locale.ROOT) + ")")
                        .toList(),
                "If it failed, find the cause and repeat it. If it could not decide, add samples, and if it states no requirement, type the allowed difference. The latest study of the same thing is the one that counts.");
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
