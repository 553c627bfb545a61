package org.plusminus.iqc;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.plusminus.input.Moment;

/**
 * One control result, arriving or stored. It is no entity: there are millions.
 *
 * @param id zero until it is stored
 * @param second the laboratory's wall-clock time, in seconds since 1970
 * @param excluded the reason, where it does not count
 * @param note a rule flag from the source system
 */
public record IqcResult(
        long id,
        Series series,
        long second,
        boolean timed,
        double value,
        int line,
        @Nullable String excluded,
        @Nullable String note) {
    public static IqcResult arriving(
            Series series, Moment moment, double value, int line, @Nullable String excluded, @Nullable String note) {
        return new IqcResult(
                0, series, moment.time().toEpochSecond(ZoneOffset.UTC), moment.timed(), value, line, excluded, note);
    }

    public IqcResult excludedBecause(String reason) {
        return new IqcResult(id, series, second, timed, value, line, reason, note);
    }

    public IqcResult inSeries(Series other) {
        return new IqcResult(id, other, second, timed, value, line, excluded, note);
    }

    public Moment moment() {
        return new Moment(LocalDateTime.ofEpochSecond(second, 0, ZoneOffset.UTC), timed);
    }
}
