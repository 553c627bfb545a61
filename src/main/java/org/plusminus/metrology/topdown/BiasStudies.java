package org.plusminus.metrology.topdown;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every source of bias that has data in a period.
 *
 * @param referenceEqa the EQA results whose target is a reference value
 * @param eqa all EQA results
 */
public record BiasStudies(
        List<CrmStudy> crms,
        @Nullable TargetStudy referenceEqa,
        @Nullable TargetStudy iqc,
        @Nullable TargetStudy eqa) {

    static BiasStudies of(MeasurandData data, EstimationSettings settings, Period period) {
        List<EqaItem> eqa = EqaItem.withOneTargetEach(
                data.eqa().stream().filter(item -> period.contains(item.date())).toList(), settings.eqaTarget());
        List<EqaItem> reference = eqa.stream()
                .filter(item -> item.targetType() == TargetType.REFERENCE)
                .toList();
        TargetStudy referenceStudy = TargetStudy.ofEqa("EQA against reference values", reference, data.logarithmic())
                .orElse(null);
        TargetStudy all = reference.size() == eqa.size()
                ? referenceStudy
                : TargetStudy.ofEqa("EQA", eqa, data.logarithmic()).orElse(null);
        List<CrmStudy> crms = data.crms().stream()
                .flatMap(crm -> CrmStudy.of(crm, period, settings.crmMeanUncertainty(), data.logarithmic()).stream())
                .toList();
        return new BiasStudies(
                crms,
                referenceStudy,
                TargetStudy.ofIqc(data.levels(), data.logarithmic()).orElse(null),
                all);
    }

    /** Each study once, in the order in which the automatic choice tries them. */
    public List<BiasStudy> all() {
        return Stream.<BiasStudy>concat(crms.stream(), present(referenceEqa, iqc, eqa))
                .distinct()
                .toList();
    }

    /**
     * The study that counts for a level. A correction in force changes the reported results, so its CRM counts
     * whichever source is set, and before any other CRM.
     */
    Optional<BiasStudy> choose(BiasSource source, double mean) {
        Stream<? extends BiasStudy> order = switch (source) {
            case AUTO -> Stream.concat(nearestCrm(mean, false), present(referenceEqa, iqc, eqa));
            case CRM -> nearestCrm(mean, false);
            case EQA -> present(eqa);
            case IQC -> present(iqc);
            case NONE -> Stream.empty();
        };
        return Stream.<BiasStudy>concat(nearestCrm(mean, true), order).findFirst();
    }

    /** Of two equally near, such as two lots of one material, the one with more results. */
    private Stream<CrmStudy> nearestCrm(double mean, boolean correctedOnly) {
        return crms.stream()
                .filter(study -> study.corrected() || !correctedOnly)
                .min(Comparator.<CrmStudy>comparingDouble(
                                study -> Math.abs(study.crm().certifiedValue() - mean))
                        .thenComparingLong(study -> -study.results().n()))
                .stream();
    }

    private static Stream<TargetStudy> present(@Nullable TargetStudy... studies) {
        return Arrays.stream(studies).filter(Objects::nonNull);
    }
}
