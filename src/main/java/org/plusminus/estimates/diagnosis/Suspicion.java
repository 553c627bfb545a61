package org.plusminus.estimates.diagnosis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plusminus.estimates.Estimate;
import org.plusminus.estimates.VerdictStatus;
import org.plusminus.estimates.Wording;
import org.plusminus.metrology.control.GrossError;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.metrology.topdown.Verdict;
import org.plusminus.platform.input.Moment;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.ui.Numbers;

/**
 * A measurand's suspected gross errors, and its estimate if all of them were excluded.
 *
 * @param without null where a month's summary would then count in the place of its results
 */
public record Suspicion(
        Estimate estimate,
        List<GrossError> errors,
        @Nullable Estimate without) {
    public boolean explainsFailure() {
        return estimate.standing() == VerdictStatus.NOT_ACCEPTABLE
                && without != null
                && !without.levels().isEmpty()
                && without.levels().stream().allMatch(level -> level.verdict() == Verdict.ACCEPTABLE);
    }

    /** With all of its digits, as a form would have it. */
    public String value(GrossError error) {
        return Texts.plain(error.result().given());
    }

    public String time(GrossError error) {
        return new Moment(error.result().time(), error.result().timed()).toString();
    }

    public String cause(GrossError error) {
        return Suspect.cause(error);
    }

    /** U with k = 2 of the error's level. */
    public String now(GrossError error) {
        return judged(estimate, error);
    }

    public String then(GrossError error) {
        return without == null ? Numbers.MISSING : judged(without, error);
    }

    private static String judged(Estimate of, GrossError error) {
        return of.topDown()
                .level(error.result().control().level())
                .map(LevelBudget::assessment)
                .map(one -> Wording.judged(one, of.unit()))
                .orElse(Numbers.MISSING);
    }
}
