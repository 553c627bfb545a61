package org.plusminus.estimates;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.topdown.EqaItem;
import org.plusminus.metrology.topdown.EqaScores;
import org.plusminus.metrology.topdown.UncertaintyProfile;

/** An EQA result whose z, or else only its ζ, calls for action. */
public record EqaSignal(String participation, String analyser, LocalDate date, boolean byZ) {
    public static List<EqaSignal> among(List<EqaItem> results, @Nullable UncertaintyProfile profile) {
        return results.stream()
                .filter(item -> EqaScores.of(item, profile).callsForAction())
                .map(item -> new EqaSignal(
                        item.participation(),
                        item.analyser(),
                        item.date(),
                        EqaScores.of(item, profile).failsTheScheme()))
                .distinct()
                .toList();
    }

    public String words() {
        return participation + (analyser.isEmpty() ? "" : " on " + analyser) + " (" + date
                + (byZ ? ")" : ", by your own U only)");
    }
}
