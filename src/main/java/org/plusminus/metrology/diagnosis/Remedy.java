package org.plusminus.metrology.diagnosis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.FDistribution;
import org.plusminus.metrology.statistics.Groups;
import org.plusminus.metrology.statistics.Moments;
import org.plusminus.metrology.topdown.EqaItem;
import org.plusminus.metrology.topdown.EstimationSettings;
import org.plusminus.metrology.topdown.IqcGroup;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.metrology.topdown.MeasurandData;
import org.plusminus.metrology.topdown.Pooling;
import org.plusminus.metrology.topdown.TopDown;

/**
 * A cause of imprecision that the records can show. Each is taken out of the records themselves, and the whole estimate
 * made again, since the same differences are in u_b too: with the analysers aligned, a bias may turn significant.
 */
public enum Remedy {
    ANALYSERS_ALIGNED,
    CONTROL_LOTS_APART,
    CALIBRATOR_LOTS_ALIKE,
    REAGENT_LOTS_ALIKE;

    /** A smaller gain in u_Rw² is not worth a search for its cause. */
    private static final double LEAST_SHARE = 0.05;

    private static final double P_OF_A_SHIFT = 0.01;

    /** Those worth showing for the level. That its analysers are not the cause is an answer too. */
    public static List<Remedy> of(TopDown estimate, LevelBudget level) {
        return Stream.of(values())
                .filter(remedy -> remedy.applies(estimate, level))
                .toList();
    }

    private boolean applies(TopDown estimate, LevelBudget level) {
        Nesting nesting = nesting(level.data().groups());
        if (this == ANALYSERS_ALIGNED) {
            return nesting.between() > 0 && nesting.within() > 0;
        }
        if (this != CONTROL_LOTS_APART && !nesting.differs()) {
            return false;
        }
        double before = Objects.requireNonNullElse(level.imprecision().uRw(), 0.0);
        double after = applyTo(estimate)
                .level(level.name())
                .map(one -> one.imprecision().uRw())
                .orElse(before);
        return after * after < (1 - LEAST_SHARE) * before * before;
    }

    public TopDown applyTo(TopDown estimate) {
        MeasurandData data = estimate.data();
        EstimationSettings now = estimate.settings();
        if (this == CONTROL_LOTS_APART) {
            Pooling pooling = now.pooling() == Pooling.ALL_RESULTS ? Pooling.WITHIN_CONTROL_LOTS : now.pooling();
            return TopDown.of(
                    data,
                    now.with(pooling, now.biasSource(), now.biasScale(), now.calibratorScaling(), now.model()),
                    estimate.period());
        }
        return estimate.with(
                data.levels().stream()
                        .map(level -> level.with(nesting(level.groups()).aligned()))
                        .toList(),
                this == ANALYSERS_ALIGNED ? aligned(estimate.eqa()) : data.eqa());
    }

    /** In the order of {@link VarianceShares}. */
    private Nesting nesting(List<IqcGroup> groups) {
        int depth = this == ANALYSERS_ALIGNED ? 1 : this == CALIBRATOR_LOTS_ALIKE ? 2 : 3;
        Function<IqcGroup, List<String>> key =
                group -> List.of(group.controlLot(), group.analyser(), group.calibratorLot(), group.reagentLot());
        return new Nesting(Groups.by(groups, group -> key.apply(group).subList(0, depth)).values().stream()
                .map(set -> List.copyOf(
                        Groups.by(set, group -> key.apply(group).get(depth)).values()))
                .toList());
    }

    /** Each analyser loses its mean distance from the others' errors for the same samples. */
    private static List<EqaItem> aligned(List<EqaItem> items) {
        Map<String, Moments> offsets = new HashMap<>();
        for (List<EqaItem> sample : Groups.by(items, EqaItem::participation).values()) {
            double common = sample.stream()
                    .mapToDouble(one -> one.value() - one.assignedValue())
                    .average()
                    .orElseThrow();
            if (sample.size() > 1) {
                sample.forEach(one -> offsets.merge(
                        one.analyser(), Moments.of(one.value() - one.assignedValue() - common), Moments::merge));
            }
        }
        return items.stream()
                .map(one -> one.withValue(one.value()
                        - offsets.getOrDefault(one.analyser(), Moments.NONE).mean()))
                .toList();
    }

    /** Sets of results that would share a mean but for this cause, each in the parts that the cause tells apart. */
    private record Nesting(List<List<List<IqcGroup>>> sets) {

        private Stream<List<IqcGroup>> parts() {
            return sets.stream().flatMap(List::stream);
        }

        private static Moments whole(List<List<IqcGroup>> set) {
            return Moments.merged(set, IqcGroup::merged);
        }

        /** The degrees of freedom between the parts. */
        long between() {
            return parts().count() - sets.size();
        }

        long within() {
            return parts().mapToLong(part -> IqcGroup.merged(part).n() - 1).sum();
        }

        /** By the F-test of an analysis of variance. */
        boolean differs() {
            double inParts =
                    parts().mapToDouble(part -> IqcGroup.merged(part).m2()).sum();
            double amongParts =
                    sets.stream().mapToDouble(set -> whole(set).m2()).sum() - inParts;
            return between() > 0
                    && within() > 0
                    && (inParts == 0
                            || new FDistribution(null, (double) between(), (double) within())
                                            .cumulativeProbability(amongParts / between() / (inParts / within()))
                                    > 1 - P_OF_A_SHIFT);
        }

        /**
         * Every part moved to its set's mean. Their means would differ by chance even without the cause, so the results
         * are spread again until their variance is the mean square within the parts.
         */
        List<IqcGroup> aligned() {
            if (within() == 0) {
                return parts().flatMap(List::stream).toList();
            }
            double spread = Math.sqrt((double) (within() + between()) / within());
            List<IqcGroup> moved = new ArrayList<>();
            for (List<List<IqcGroup>> set : sets) {
                double common = whole(set).mean();
                for (List<IqcGroup> part : set) {
                    double own = IqcGroup.merged(part).mean();
                    part.forEach(group -> moved.add(group.with(new Moments(
                            group.moments().n(),
                            common + spread * (group.moments().mean() - own),
                            spread * spread * group.moments().m2()))));
                }
            }
            return moved;
        }
    }
}
