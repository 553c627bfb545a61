package org.plusminus.metrology.topdown;

import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.statistics.Doubles;

/**
 * The scores of one EQA result, after ISO 13528. Each is null where one of its terms is not known.
 *
 * @param uLaboratory the laboratory's u_c at the result
 * @param z the provider's; else error / σ, where σ is the provider's SD for assessment, or else the peer SD
 * @param zeta error / √(u_c² + u_μ²)
 * @param en error / √(U² + U_μ²), both with k = 2, and so half of ζ
 */
public record EqaScores(
        double error,
        @Nullable Double errorPercent,
        @Nullable Double uLaboratory,
        @Nullable Double z,
        @Nullable Double zeta,
        @Nullable Double en) {

    private static final String ACTION = "action";

    public static EqaScores of(EqaItem item, @Nullable UncertaintyProfile profile) {
        Deviation deviation = item.deviation();
        double error = deviation.error();
        Double sd = item.assessmentSd() == null ? item.uncertainty().peerSd() : item.assessmentSd();
        Double uTarget = deviation.uTarget();
        Double uLaboratory = profile == null ? null : profile.at(item.value());
        double both = uTarget == null || uLaboratory == null ? 0 : Math.hypot(uLaboratory, uTarget);
        Double zeta = both == 0 ? null : error / both;
        Double en = both == 0 ? null : error / (Assessment.K_OF_LIMITS * both);
        return new EqaScores(
                error,
                deviation.errorPercent(),
                uLaboratory,
                item.z() != null || sd == null ? item.z() : Double.valueOf(error / sd),
                zeta,
                en);
    }

    /** By the scheme's own standard, whatever the laboratory's uncertainty. */
    public boolean failsTheScheme() {
        return ACTION.equals(signal(z));
    }

    public boolean callsForAction() {
        return failsTheScheme() || ACTION.equals(signal(zeta));
    }

    /** The signal of z or ζ: a warning above 2, and action from 3. "" for none. */
    public static String signal(@Nullable Double score) {
        if (score == null || !Doubles.exceeds(Math.abs(score), 2)) {
            return "";
        }
        return Doubles.exceeds(3, Math.abs(score)) ? "warning" : ACTION;
    }
}
