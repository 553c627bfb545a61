package org.plusminus.metrology.topdown;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One relative u_c for the whole range, from the EQA results of the 24 months to the period's end. It needs no IQC. */
public record LongTerm(TargetStudy study, LongTermLine line) implements Estimator {
    /** The name of the level that stands for the whole range, where there is no control. */
    static final String LEVEL = "EQA";

    private static final int MONTHS = 24;

    public static Period window(Period period) {
        return new Period(period.to().plusDays(1).minusMonths(MONTHS), period.to());
    }

    /** Its percentages mean nothing for logarithms. */
    static Optional<LongTerm> of(Observations all) {
        if (all.data().logarithmic() || !all.allows(BiasSource.EQA)) {
            return Optional.empty();
        }
        Period window = window(all.period());
        List<EqaItem> items = EqaItem.withOneTargetEach(
                Stream.concat(all.data().earlierEqa().stream(), all.data().eqa().stream())
                        .filter(item -> window.contains(item.date()))
                        .toList(),
                all.settings().eqaTarget());
        return LongTermLine.of(items.stream().map(LongTerm::result).toList())
                .flatMap(line -> TargetStudy.ofEqa(
                                "EQA of 24 months",
                                items.stream()
                                        .filter(item -> result(item).counts())
                                        .toList(),
                                false)
                        .map(study -> new LongTerm(study, line)));
    }

    private static LongTermLine.Result result(EqaItem item) {
        return new LongTermLine.Result(
                item.value(), item.assignedValue(), EqaScores.of(item, null).z());
    }

    @Override
    public Model model() {
        return Model.LONG_TERM;
    }

    /** B, which is what U holds, with the sign of the mean error and that mean's standard error. */
    @Override
    public Optional<LevelBias> bias(LevelData level, double mean) {
        Bias percent = new Bias(
                Math.copySign(
                        line.biasPercent(), line.meanResult() - line.targets().mean()),
                0,
                line.cvPercent() / Math.sqrt((double) line.targets().n()));
        return Optional.of(new LevelBias(study, Scale.RELATIVE, percent.times(mean / 100)));
    }

    @Override
    public Optional<Combination> combine(Level level) {
        return level.mean() > 0 ? Optional.of(at(level.mean())) : Optional.empty();
    }

    Combination at(double value) {
        return new Combination(
                Combination.Equation.LONG_TERM, line.cvPercent() * value / 100, null, line.biasPercent() * value / 100);
    }

    /** In the place of a control's: at the mean of the targets. */
    Imprecision imprecision(Pooling pooling) {
        double mean = line.targets().mean();
        return new Imprecision(
                pooling,
                line.targets().n(),
                mean,
                List.of(),
                at(mean).uRw(),
                line.targets().n() - 2);
    }
}
