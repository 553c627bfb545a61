package org.plusminus.metrology.topdown;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.statistics.Doubles;
import org.plusminus.metrology.statistics.Moments;

/**
 * Bias from a certified reference material: b = mean − certified value, u_b = U / k (Eq. 6 and 7).
 *
 * @param corrected whether a correction against it is in force at the period's end
 * @param results those of the period; under a correction, all those before it, of which there may be none
 * @param sinceCorrection the period's results from the correction on
 */
public record CrmStudy(
        CrmData crm, boolean corrected, Moments results, Moments sinceCorrection, Bias absolute, boolean logarithmic)
        implements BiasStudy {
    public CrmStudy(CrmData crm, boolean corrected, Moments results, Moments sinceCorrection, Bias absolute) {
        this(crm, corrected, results, sinceCorrection, absolute, false);
    }

    /** Empty where the period has neither a result nor a correction. */
    static Optional<CrmStudy> of(CrmData crm, Period period, boolean withMeanUncertainty, boolean logarithmic) {
        LocalDate start = crm.correctedFrom();
        if (start != null && !start.isAfter(period.to())) {
            Moments before = crm.resultsOn(day -> day.isBefore(start));
            Moments since = crm.resultsOn(day -> !day.isBefore(start) && period.contains(day));
            return Optional.of(
                    new CrmStudy(crm, true, before, since, bias(crm, before, withMeanUncertainty), logarithmic));
        }
        Moments results = crm.resultsOn(period::contains);
        return results.n() == 0
                ? Optional.empty()
                : Optional.of(new CrmStudy(
                        crm, false, results, Moments.NONE, bias(crm, results, withMeanUncertainty), logarithmic));
    }

    private static Bias bias(CrmData crm, Moments results, boolean withMeanUncertainty) {
        double value = results.n() == 0 ? 0 : Doubles.difference(results.mean(), crm.certifiedValue());
        return new Bias(value, crm.u(), withMeanUncertainty ? results.standardError() : 0);
    }

    @Override
    public BiasSource source() {
        return BiasSource.CRM;
    }

    @Override
    public String title() {
        return "CRM " + crm.name();
    }

    @Override
    public @Nullable Bias relative() {
        return logarithmic || crm.certifiedValue() == 0 ? null : absolute.times(1 / crm.certifiedValue());
    }

    /** Certified value / mean; null without a mean to divide by. */
    public @Nullable Double factor() {
        if (logarithmic) {
            return results.n() == 0 ? null : Math.pow(10, -absolute.value());
        }
        return results.mean() == 0 ? null : crm.certifiedValue() / results.mean();
    }

    /** The bias of results as they are reported at the period's end, with s/√n; null without such results. */
    public @Nullable Bias present() {
        Moments reported = corrected ? sinceCorrection : results;
        return reported.n() == 0 ? null : bias(crm, reported, true);
    }
}
