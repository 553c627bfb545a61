package org.plusminus.records.specifications;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plusminus.metrology.statistics.Groups;
import org.plusminus.platform.input.Bundled;

/**
 * A within-subject biological variation from library/biological-variation.csv.
 *
 * @param subgroup "" where the paper has one figure
 */
public record PublishedVariation(
        String analyte, double cvi, String paper, String subgroup, String doi, boolean secondHand) {
    private static final Map<String, List<PublishedVariation>> ALL = Groups.by(
            Bundled.rows("/library/biological-variation.csv").stream()
                    .map(row -> new PublishedVariation(
                            row.raw("analyte"),
                            Double.parseDouble(row.raw("cvi")),
                            row.raw("paper"),
                            row.raw("subgroup"),
                            row.raw("doi"),
                            row.ticked("second_hand")))
                    .toList(),
            PublishedVariation::analyte);

    /** Of a paper's subgroups, the smallest counts. */
    public static Optional<PublishedVariation> of(String analyte) {
        return ALL.getOrDefault(analyte, List.of()).stream().min(Comparator.comparingDouble(PublishedVariation::cvi));
    }

    public String caveat() {
        return (subgroup.isEmpty() ? "" : "It is the smaller of the paper's two figures (" + subgroup + "). ")
                + (secondHand ? "The figure is second-hand: confirm it in the paper, doi:" + doi + "." : "");
    }
}
