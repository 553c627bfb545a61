package org.plusminus.metrology.topdown;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The top-down estimate of one measurand for one period, after Rigo-Bonnin et al. (Biochem Med 2021;31:010501), whose
 * equation numbers this package uses.
 *
 * @param levels in the order of their means
 */
public record TopDown(
        MeasurandData data, EstimationSettings settings, Period period, BiasStudies studies, List<LevelBudget> levels) {

    public static TopDown of(MeasurandData data, EstimationSettings settings, Period period) {
        BiasStudies studies = BiasStudies.of(data, settings, period);
        TopDown inputs = new TopDown(data, settings, period, studies, List.of());
        List<LevelBudget> levels = data.levels().stream()
                .map(inputs::budget)
                .sorted(Comparator.comparingDouble(LevelBudget::mean))
                .toList();
        return new TopDown(data, settings, period, studies, levels);
    }

    /** The studies whose bias counts for some level. */
    public List<BiasStudy> countingStudies() {
        return levels.stream()
                .map(LevelBudget::bias)
                .filter(Objects::nonNull)
                .map(LevelBias::study)
                .toList();
    }

    /** The period's EQA results by date, each against the one target that counts. */
    public List<EqaItem> eqa() {
        return EqaItem.withOneTargetEach(
                data.eqa().stream()
                        .filter(item -> period.contains(item.date()))
                        .sorted(Comparator.comparing(EqaItem::date))
                        .toList(),
                settings.eqaTarget());
    }

    private LevelBudget budget(LevelData level) {
        Imprecision imprecision = Imprecision.of(level.groups(), settings.pooling());
        double mean = imprecision.mean();
        CalibratorTerm calibrator =
                CalibratorTerm.of(data.calibratorPoints(), period, mean, settings.calibratorScaling());
        Optional<BiasStudy> study = studies.choose(settings.biasSource(), mean);
        Nordtest nordtest = nordtest(study, mean).orElse(null);
        // A source that was chosen by hand is never exchanged for one that suits the model.
        boolean byNordtest = nordtest != null
                && settings.model() == Model.NORDTEST
                && (settings.biasSource() == BiasSource.AUTO
                        || settings.biasSource() == nordtest.study().source());
        LevelBias paperBias =
                study.map(one -> LevelBias.of(one, mean, settings.biasScale())).orElse(null);
        LevelBias bias =
                nordtest != null && byNordtest ? LevelBias.of(nordtest.study(), mean, settings.biasScale()) : paperBias;
        List<Requirement> specifications = Requirement.applicable(data.specifications(), period.to(), mean);

        Double uRw = imprecision.uRw();
        if (uRw == null) {
            Verdict none = Verdict.TOO_FEW_RESULTS;
            return new LevelBudget(
                    level,
                    imprecision,
                    calibrator,
                    bias,
                    nordtest,
                    specifications,
                    null,
                    null,
                    null,
                    none,
                    null,
                    data.withoutCalibrator());
        }
        Double uCal = calibrator == null ? null : calibrator.u();
        Bias counted = paperBias == null ? null : paperBias.bias();
        Combination terms = Combination.of(uRw, uCal, counted, paperBias != null && paperBias.corrected());
        Double max =
                specifications.isEmpty() ? null : specifications.get(0).limit().at(mean);
        Assessment paper = new Assessment(terms, mean, settings.coverageFactor(), max);
        Assessment counts = paper;
        Assessment other = nordtest == null ? null : paper.with(nordtest.combine(uRw, mean));
        if (other != null && byNordtest) {
            counts = other;
            other = paper;
        }
        // The first result of a new lot costs no verdict, but many results that are each alone in their lot give none.
        boolean tooFew =
                imprecision.n() < settings.minimumResults() || 2 * imprecision.used() < settings.minimumResults();
        Verdict verdict = tooFew ? Verdict.TOO_FEW_RESULTS : counts.verdict();
        Assessment hidden = byNordtest ? null : withHiddenBias(paper, bias);
        return new LevelBudget(
                level,
                imprecision,
                calibrator,
                bias,
                nordtest,
                specifications,
                counts,
                other,
                hidden,
                verdict,
                null,
                data.withoutCalibrator());
    }

    /** From the source that counts; where the model cannot use that one, from EQA, and then from a CRM. */
    private Optional<Nordtest> nordtest(Optional<BiasStudy> counting, double mean) {
        return counting.flatMap(Nordtest::of)
                .or(() -> Optional.ofNullable(studies.eqa()).flatMap(Nordtest::of))
                .or(() -> studies.choose(BiasSource.CRM, mean).flatMap(Nordtest::of));
    }

    private static @Nullable Assessment withHiddenBias(Assessment paper, @Nullable LevelBias bias) {
        Bias relative =
                bias == null || bias.hidden() == null ? null : bias.study().at(paper.mean(), Scale.RELATIVE);
        if (relative == null) {
            return null;
        }
        Combination terms = paper.combination();
        return paper.with(new Combination(
                Combination.Equation.BIAS_INCLUDED, terms.uRw(), terms.uCal(), Math.abs(relative.value())));
    }

    public Optional<LevelBudget> level(String name) {
        return levels.stream().filter(level -> level.name().equals(name)).findFirst();
    }

    /** The same estimate from other IQC and EQA results. */
    public TopDown with(List<LevelData> iqc, List<EqaItem> eqa) {
        return of(
                new MeasurandData(
                        iqc,
                        data.calibratorPoints(),
                        data.crms(),
                        eqa,
                        data.specifications(),
                        data.withoutCalibrator()),
                settings,
                period);
    }
}
