package org.plusminus.metrology.topdown;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.StoredFormat;
import org.plusminus.metrology.statistics.Groups;

/**
 * One analyser's result for one EQA sample, against one kind of target.
 *
 * @param z the provider's own score, where its file has one
 */
@StoredFormat
public record EqaItem(
        LocalDate date,
        String scheme,
        String sample,
        String analyser,
        double value,
        double assignedValue,
        TargetType targetType,
        TargetUncertainty uncertainty,
        @Nullable Double assessmentSd,
        boolean knownNotCommutable,
        @Nullable Double z) {
    public EqaItem(
            LocalDate date,
            String scheme,
            String sample,
            String analyser,
            double value,
            double assignedValue,
            TargetType targetType,
            TargetUncertainty uncertainty,
            @Nullable Double assessmentSd,
            boolean knownNotCommutable) {
        this(
                date,
                scheme,
                sample,
                analyser,
                value,
                assignedValue,
                targetType,
                uncertainty,
                assessmentSd,
                knownNotCommutable,
                null);
    }

    private record Result(String scheme, String sample, String analyser, LocalDate date) {}

    /** Counts a result with several targets once: against a reference value, else the preferred target. */
    static List<EqaItem> withOneTargetEach(List<EqaItem> items, TargetType preferred) {
        Comparator<TargetType> order = Comparator.comparing((TargetType type) -> type != TargetType.REFERENCE)
                .thenComparing(type -> type != preferred);
        List<EqaItem> kept = new ArrayList<>();
        for (List<EqaItem> result : Groups.by(
                        items, item -> new Result(item.scheme, item.sample, item.analyser, item.date))
                .values()) {
            TargetType best =
                    result.stream().map(EqaItem::targetType).min(order).orElseThrow();
            result.stream().filter(item -> item.targetType == best).forEach(kept::add);
        }
        return kept;
    }

    /** A participation is one scheme and one sample. */
    public String participation() {
        return scheme.isEmpty() ? sample : scheme + " · " + sample;
    }

    public EqaItem withValue(double other) {
        return new EqaItem(
                date,
                scheme,
                sample,
                analyser,
                other,
                assignedValue,
                targetType,
                uncertainty,
                assessmentSd,
                knownNotCommutable);
    }

    Deviation deviation() {
        return new Deviation(participation(), analyser, 1, value, assignedValue, uncertainty.value());
    }
}
