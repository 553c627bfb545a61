package org.plusminus.estimates;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plusminus.estimates.Finding.Code;
import org.plusminus.metrology.topdown.BiasSource;
import org.plusminus.metrology.topdown.BiasStudy;
import org.plusminus.metrology.topdown.CrmStudy;
import org.plusminus.metrology.topdown.Deviation;
import org.plusminus.metrology.topdown.IqcGroup;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.metrology.topdown.TargetStudy;
import org.plusminus.metrology.topdown.TopDown;
import org.plusminus.platform.input.Texts;
import org.plusminus.records.LotNumbers;
import org.plusminus.records.catalogue.Examination;

/** What is to be said about the calibrators and reference materials. */
final class CertificateFindings {
    private CertificateFindings() {}

    static void find(Findings found) {
        TopDown topDown = found.estimate().topDown();
        List<LevelBudget> withCalibrator =
                topDown.levels().stream().filter(LevelBudget::usesCalibrator).toList();
        Examination examination = found.estimate().measurand().examined();
        boolean lacking = withCalibrator.stream().anyMatch(LevelBudget::lacksCalibrator);
        if (lacking && examination.calibratorStatus() != null) {
            found.add(
                    Code.NO_CALIBRATOR_UNCERTAINTY,
                    examination.whyNoCalibrator()
                            + " So the calibrator's uncertainty is left out, and the true U is larger.",
                    "Ask the manufacturer again with each new lot, and add the uncertainty once it is stated.");
        } else if (lacking) {
            found.add(
                    Code.NO_CALIBRATOR_UNCERTAINTY,
                    "No calibrator lot with a certificate is in use in this period, so the calibrator's uncertainty is left out, and the true U is larger.",
                    "Ask the manufacturer for the calibrator's uncertainty, and add it. If there is no calibrator, record that under Set-up.");
        } else {
            Set<String> certified = topDown.data().calibratorPoints().stream()
                    .filter(point -> topDown.period().overlaps(point.inUseFrom(), point.inUseTo()))
                    .map(point -> LotNumbers.key(point.lot()))
                    .collect(Collectors.toSet());
            found.listing(
                    Code.CALIBRATOR_LOT_WITHOUT_CERTIFICATE,
                    "The IQC results name calibrator lots that have no certificate here for this period",
                    withCalibrator.stream()
                            .flatMap(level -> level.data().groups().stream())
                            .map(IqcGroup::calibratorLot)
                            .distinct()
                            .filter(lot -> !lot.isEmpty() && !certified.contains(LotNumbers.key(lot)))
                            .toList(),
                    "Add their certificates. The least certain lot counts, so U may be too small without them.");
        }
        found.listing(
                Code.EXPIRED_CERTIFICATE,
                "A certificate expired before the period's end",
                topDown.studies().crms().stream()
                        .map(CrmStudy::crm)
                        .filter(crm -> crm.expires() != null
                                && crm.expires().isBefore(topDown.period().to()))
                        .map(crm -> crm.name() + " (" + crm.expires() + ")")
                        .toList(),
                "Its value is no longer assured. Get a new lot, or the producer's extension.");
        found.listing(
                Code.CRM_WITHOUT_CERTIFICATE,
                "Results of a reference material do not count, because it has no certificate here",
                found.estimate().evidence().uncertified(),
                "Add the certificate, with the same material and lot.");
        found.listing(
                Code.NOT_COMMUTABLE,
                "A material is known not to behave as patients' samples do (it is not commutable)",
                notCommutable(found.estimate()),
                "Its bias or imprecision may not be that of patients' samples. Prefer a commutable one, or compare it with patients' samples.");
    }

    private static List<String> notCommutable(Estimate estimate) {
        TopDown topDown = estimate.topDown();
        List<BiasStudy> counting = topDown.countingStudies();
        Stream<String> controls = estimate.records().stream()
                .filter(level -> Boolean.FALSE.equals(level.level().commutable)
                        && !level.data().groups().isEmpty())
                .map(level -> "the control of " + Texts.level(level.level().name));
        Stream<String> crms = topDown.studies().crms().stream()
                .filter(crm -> counting.contains(crm) && crm.crm().knownNotCommutable())
                .map(CrmStudy::title);
        Set<String> participations = counting.stream()
                .flatMap(study -> study instanceof TargetStudy targets && targets.source() == BiasSource.EQA
                        ? targets.deviations().stream()
                        : Stream.empty())
                .map(Deviation::item)
                .collect(Collectors.toSet());
        Stream<String> eqa = topDown.data().eqa().stream()
                .filter(item -> item.knownNotCommutable() && participations.contains(item.participation()))
                .map(item -> ("EQA samples " + (item.scheme().isEmpty() ? "" : "of " + item.scheme())).strip());
        return Stream.of(controls, crms, eqa).flatMap(names -> names).distinct().toList();
    }
}
