package org.plusminus.metrology.control;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A mean and an SD that a laboratory has set for a level. An analyser or a lot of "" stands for every one. */
public record FixedLimits(
        ControlResult.Control control, @Nullable LocalDate validFrom, Limits limits) {

    private static final Comparator<FixedLimits> PRECEDENCE = Comparator.<FixedLimits, Boolean>comparing(
                    one -> !one.control.lot().isEmpty())
            .thenComparing(one -> !one.control.analyser().isEmpty())
            .thenComparing(FixedLimits::validFrom, Comparator.nullsFirst(Comparator.naturalOrder()));

    /** Those that may hold for the control, in the order in which they count: by lot, by analyser, the newest. */
    static List<FixedLimits> of(ControlResult.Control control, List<FixedLimits> all) {
        return all.stream()
                .filter(one -> one.control.level().equals(control.level())
                        && covers(one.control.lot(), control.lot())
                        && covers(one.control.analyser(), control.analyser()))
                .sorted(PRECEDENCE.reversed())
                .toList();
    }

    private static boolean covers(String named, String own) {
        return named.isEmpty() || named.equals(own);
    }

    boolean inForceAt(LocalDateTime time) {
        return validFrom == null || !validFrom.isAfter(time.toLocalDate());
    }
}
