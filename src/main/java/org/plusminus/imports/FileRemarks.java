package org.plusminus.imports;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plusminus.imports.files.CodePages;
import org.plusminus.imports.layouts.PatientFilter;
import org.plusminus.imports.layouts.Table;
import org.plusminus.imports.rows.UnreadColumns;
import org.plusminus.imports.storing.ImportCounts;
import org.plusminus.imports.values.DateOrder;
import org.plusminus.platform.input.InputError;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.input.Texts;

/** What is to be said about a file as a whole, once its rows are read. */
final class FileRemarks {
    private final ImportCounts tally;

    FileRemarks(ImportCounts tally) {
        this.tally = tally;
    }

    void hiddenRows(int count) {
        if (count > 0) {
            tally.warn("The workbook hides " + Texts.count(count, "row")
                    + ", and these are taken like the others. If they must not count, delete them there.");
        }
    }

    void spellings(List<CodePages.Spelling> spellings) {
        if (!spellings.isEmpty()) {
            tally.warn("The file does not say which encoding it has, so its names may be garbled. They are read as "
                    + spellings.stream()
                            .limit(5)
                            .map(one -> Texts.quoted(one.names()) + " (" + one.encoding() + ")")
                            .collect(Collectors.joining(", or may be "))
                    + ". Choose the encoding.");
        }
    }

    void unreadColumn(UnreadColumns.@Nullable Question question) {
        if (question != null) {
            tally.warn("Some rows differ only in " + question.name()
                    + ", which is not read. They count as separate results."
                    + " If that column holds the analyser, the level or a lot, choose it for that field.");
        }
    }

    /** Refuses a file without rows, or with none that is marked as a control's. */
    void rows(Table table, int unmarked) {
        if (tally.counts().rows() == 0) {
            throw new InputRefusedException(
                    null, ("The file has no rows of data. " + String.join(" ", tally.notes())).strip());
        }
        if (unmarked > 0 && PatientFilter.mayBeVouchedFor(table)) {
            if (unmarked == tally.counts().rows()) {
                throw new InputRefusedException(InputError.of(
                        null,
                        "controlsOnly",
                        forApi -> "No sample is marked as a control. If the file has no patients, say so"
                                + forApi.apply(", with controlsOnly=true") + "."));
            }
            tally.warn(
                    Texts.count(unmarked, "row") + " of samples that are not marked as controls will not be stored.");
        }
    }

    void dates(@Nullable DateOrder order, YearMonth now) {
        if (order != null) {
            tally.note("Dates are read " + order.label().toLowerCase(Locale.ROOT) + ".");
        }
        LocalDate last = tally.lastDay();
        if (last != null && YearMonth.from(last).isAfter(now)) {
            tally.warn("The file has dates in the future, up to " + last
                    + ". Check those dates, and that day and month are read in the right order.");
        }
    }

    void repetition(ImportRecord earlier) {
        if (tally.counts().imported() > 0) {
            tally.warn(
                    "This very file was import " + earlier.id
                            + ", yet some rows are new. If you are correcting how it was read, withdraw that import, or they count twice.");
        }
    }
}
