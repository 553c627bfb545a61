package org.plusminus.metrology.control;

import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.statistics.Moments;

/**
 * One control result, as a chart has it.
 *
 * @param antilog the stored value, where the chart has its logarithm
 */
public record ControlResult(
        long id,
        Origin origin,
        LocalDateTime time,
        boolean timed,
        double value,
        boolean excluded,
        @Nullable Double antilog) {
    public ControlResult(long id, Origin origin, LocalDateTime time, boolean timed, double value, boolean excluded) {
        this(id, origin, time, timed, value, excluded, null);
    }

    /** As it is stored. */
    public double given() {
        return antilog == null ? value : antilog;
    }

    /** One lot of one level on one analyser: the results that share a mean and an SD. What is not named is "". */
    public record Control(String level, String analyser, String lot) {
        /** A chart asks thousands of times, and a record's own is many times slower until it is fully compiled. */
        @Override
        public int hashCode() {
            return (level.hashCode() * 31 + analyser.hashCode()) * 31 + lot.hashCode();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Control control
                    && level.equals(control.level)
                    && analyser.equals(control.analyser)
                    && lot.equals(control.lot);
        }
    }

    public record Origin(Control control, String calibratorLot, String reagentLot) {}

    public Control control() {
        return origin.control;
    }

    static Moments moments(List<ControlResult> results) {
        return Moments.of(results.stream().mapToDouble(ControlResult::value).toArray());
    }
}
