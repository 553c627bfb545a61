package org.plusminus.reviews.content;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.StoredFormat;
import org.plusminus.metrology.topdown.Model;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.platform.input.Prose;
import org.plusminus.platform.ui.Dates;

/**
 * What a review says about itself.
 *
 * @param section null for the whole laboratory, and "" for the measurands that have none
 * @param earlier the months of the signed reviews of the twelve months before it
 * @param departed a sentence on each measurand that the last signed review had, and that has been withdrawn
 * @param availability how the laboratory makes uncertainties available to its users
 * @param model that which the laboratory follows; null in a review that was frozen without it
 */
@StoredFormat
public record Heading(
        int format,
        String laboratory,
        @Nullable String logoSha256,
        String documentNumber,
        YearMonth month,
        @Nullable String section,
        int revision,
        @Nullable Superseded supersedes,
        LocalDate from,
        LocalDate to,
        List<YearMonth> earlier,
        @Prose List<String> departed,
        @Nullable String availability,
        boolean simulated,
        String software,
        String timeZone,
        Instant frozenAt,
        @Nullable Model model) {

    private static final DateTimeFormatter MINUTE =
            DateTimeFormatter.ofPattern("d\u00a0MMM\u00a0yyyy, HH:mm", Locale.ENGLISH);

    /**
     * The revision that this one corrects, and why.
     *
     * @param differing the measurands whose content is not the same in the two
     */
    public record Superseded(int id, int revision, String sha256, String reason, List<String> differing) {
        public Superseded in(List<String> measurands) {
            return new Superseded(id, revision, sha256, reason, measurands);
        }
    }

    public static String words(YearMonth month) {
        return Dates.MONTH.format(month);
    }

    public String title() {
        return words(month)
                + (partial() ? " up to day " + to.getDayOfMonth() : "")
                + (section == null ? "" : section.isEmpty() ? ", no section" : ", " + section)
                + (revision == 1 ? "" : ", revision " + revision);
    }

    /** Whether it was frozen before its month had ended. */
    public boolean partial() {
        return to.isBefore(month.atEndOfMonth());
    }

    public Period period() {
        return new Period(from, to);
    }

    public String time(Instant instant) {
        return MINUTE.format(instant.atZone(ZoneId.of(timeZone)));
    }

    public boolean saysTheSameAs(Heading other) {
        return equals(new Heading(
                format,
                other.laboratory,
                other.logoSha256,
                other.documentNumber,
                other.month,
                other.section,
                other.revision,
                other.supersedes,
                other.from,
                other.to,
                other.earlier,
                departed,
                other.availability,
                other.simulated,
                software,
                timeZone,
                frozenAt,
                model == null ? null : other.model));
    }
}
