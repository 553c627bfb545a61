package org.plusminus.estimates.pages;

import static org.plusminus.platform.ui.DataTable.figure;
import static org.plusminus.platform.ui.DataTable.text;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.plusminus.estimates.Estimate;
import org.plusminus.estimates.Wording;
import org.plusminus.metrology.topdown.Assessment;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.metrology.topdown.Limit;
import org.plusminus.metrology.topdown.Requirement;
import org.plusminus.metrology.topdown.Tier;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.ui.DataTable;
import org.plusminus.records.catalogue.Measurand;
import org.plusminus.records.specifications.Library;
import org.plusminus.records.specifications.LibraryEntry;

/** A measurand's U beside limits that it has not adopted. */
final class AlternativeLimits {
    private AlternativeLimits() {}

    private record Alternative(String title, List<Requirement> limits, String remark) {}

    static DataTable of(Estimate estimate) {
        DataTable table = DataTable.with(
                text("Level"), text("Limit"), figure("U %"), figure("U_max %"), text("It would be"), text("Remark"));
        List<Alternative> alternatives = estimate.logarithmic() ? List.of() : alternatives(estimate.measurand());
        LocalDate end = estimate.topDown().period().to();
        for (LevelBudget level : estimate.levels()) {
            Assessment own = level.assessment();
            for (Alternative alternative : own == null ? List.<Alternative>of() : alternatives) {
                List<Requirement> holding = Requirement.applicable(alternative.limits, end, level.mean());
                Double max = holding.isEmpty() ? null : holding.get(0).limit().at(level.mean());
                Assessment other = Objects.requireNonNull(own).against(max);
                String verdict = max == null ? "" : Wording.verdict(level, other);
                String remark = max == null && alternative.remark.isEmpty()
                        ? "The mean is outside its range."
                        : alternative.remark;
                table.add(level.name(), alternative.title, other.judgedPercent(), other.maxPercent(), verdict, remark);
            }
        }
        return table;
    }

    private static List<Alternative> alternatives(Measurand measurand) {
        List<Alternative> all = new ArrayList<>();
        for (Library library : Library.values()) {
            LibraryEntry.suggestions(library.entries()).apply(measurand).ifPresent(entry -> {
                LibraryEntry.Offer offer = entry.offerTo(measurand);
                String title =
                        library.label() + " " + entry.edition() + ", " + entry.analyte() + ": " + entry.wording();
                all.add(new Alternative(title, offer.limits(), offer.remark()));
            });
        }
        Double cvi = measurand.examined().biologicalCv();
        if (cvi != null) {
            for (Tier tier : Tier.values()) {
                all.add(new Alternative(
                        "Biological variation, " + tier.code() + ", from a CV_I of " + Texts.plain(cvi) + "\u00a0%",
                        List.of(new Requirement(new Limit.BiologicalVariation(cvi, tier), "", null, null, null)),
                        ""));
            }
        }
        return all;
    }
}
