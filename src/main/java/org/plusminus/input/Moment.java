package org.plusminus.input;

import java.time.LocalDate;
import java.time.LocalDateTime;

/**
 * When something was measured, by the laboratory's clocks.
 *
 * @param timed false where only the date is known; the time is then midnight
 */
public record Moment(LocalDateTime time, boolean timed) {
    public static Moment of(LocalDate day) {
        return new Moment(day.atStartOfDay(), false);
    }

    @Override
    public String toString() {
        return timed ? time.toString().replace('T', ' ') : time.toLocalDate().toString();
    }
}
