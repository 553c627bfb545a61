package org.plusminus.metrology.diagnosis;

import java.util.Optional;
import org.plusminus.metrology.topdown.Assessment;
import org.plusminus.metrology.topdown.Combination;
import org.plusminus.metrology.topdown.CrmStudy;
import org.plusminus.metrology.topdown.LevelBias;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.metrology.topdown.Nordtest;
import org.plusminus.metrology.topdown.Verdict;

/** What a level's U would be. */
public record Outcome(Assessment assessment, Verdict verdict, boolean reservations) {

    public static Optional<Outcome> of(LevelBudget level) {
        return Optional.ofNullable(level.assessment())
                .map(assessment -> new Outcome(
                        assessment, level.verdict(), !level.reservations().isEmpty()));
    }

    /**
     * Empty where U holds no bias. A factor from a CRM puts u_b in its place (Eq. 21), and a new calibration leaves no term
     * (Eq. 20). Nordtest's term keeps the spread of the errors, and the targets' uncertainty.
     */
    public static Optional<Outcome> withoutBias(LevelBudget level) {
        Assessment now = level.assessment();
        LevelBias bias = level.bias();
        Nordtest nordtest = level.nordtest();
        if (now == null || bias == null) {
            return Optional.empty();
        }
        Combination terms = now.combination();
        Combination corrected = null;
        if (terms.equation() == Combination.Equation.BIAS_INCLUDED) {
            corrected = Combination.of(
                    terms.uRw(), terms.uCal(), bias.study() instanceof CrmStudy ? bias.bias() : null, true);
        } else if (nordtest != null && level.byNordtest()) {
            corrected = nordtest.withoutMeanError().combine(terms.uRw(), level.mean());
        } else if (level.holdsBias()) {
            corrected = new Combination(terms.equation(), terms.uRw(), terms.uCal(), 0, terms.scatter());
        }
        return Optional.ofNullable(corrected)
                .map(now::with)
                .map(then -> new Outcome(then, level.verdictOn(then), level.lacksATerm()));
    }
}
