package org.plusminus.estimates.diagnosis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plusminus.metrology.control.ControlResult;
import org.plusminus.metrology.control.GrossError;
import org.plusminus.metrology.topdown.Assessment;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.ui.Numbers;

/** A suspected gross error, with what it does to U. */
public record Suspect(GrossError error, EstimateDiagnosis diagnosis) {

    public ControlResult result() {
        return error.result();
    }

    /** As a sentence. */
    public String cause() {
        return cause(error);
    }

    public static String cause(GrossError error) {
        Double factor = error.factor();
        String level = error.level();
        List<String> causes = new ArrayList<>();
        if (level != null) {
            causes.add("a swapped level: it lies among the results of " + Texts.level(level));
        }
        if (factor != null) {
            BigDecimal meant = BigDecimal.valueOf(error.result().given()).multiply(BigDecimal.valueOf(factor));
            causes.add("a slipped decimal: " + Numbers.exact(meant.doubleValue()) + " would fit");
        }
        return causes.isEmpty() ? "More than 6 SD from the others." : "Perhaps " + String.join(". Or ", causes) + ".";
    }

    /** Its level's U with k = 2 now. */
    public Optional<Assessment> with() {
        return diagnosis.level(result().control().level()).map(LevelBudget::assessment);
    }

    /** Its level's U if this one result were excluded. */
    public Optional<Assessment> without() {
        return diagnosis.without(result()).map(LevelBudget::assessment);
    }
}
