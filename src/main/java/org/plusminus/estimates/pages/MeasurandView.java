package org.plusminus.estimates.pages;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.catalogue.Measurand;
import org.plusminus.estimates.Estimate;
import org.plusminus.estimates.Finding;
import org.plusminus.estimates.Wording;
import org.plusminus.imports.fields.ImportKind;
import org.plusminus.ui.DataTable;
import org.plusminus.ui.Link;

/** What every tab of a measurand's page shows above its own content. */
public record MeasurandView(
        Estimate estimate,
        Viewpoint view,
        String tab,
        @Nullable Link latest) {
    /** @param query for the links to its downloads */
    public record Section(String title, String explanation, String name, DataTable table, String query) {}

    public Measurand measurand() {
        return estimate.measurand();
    }

    public String reason() {
        return Wording.reason(estimate);
    }

    public List<LevelView> levels() {
        return estimate.levels().stream()
                .map(level -> LevelView.of(level, measurand().unitSuffix()))
                .toList();
    }

    public String description() {
        Measurand measurand = measurand();
        return Stream.of(
                        measurand.system,
                        measurand.component,
                        measurand.kindOfQuantity,
                        measurand.unit,
                        measurand.section)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" · "));
    }

    public String link(String path) {
        return view.measurand(measurand().id, path);
    }

    public String query() {
        return view.to("");
    }

    public String add(ImportKind kind) {
        return new Link("/imports")
                .with("kind", kind.code())
                .with("measurand", kind == ImportKind.IQC ? null : measurand().name)
                .toString();
    }

    public String cure(Finding finding) {
        return switch (finding.code().cure()) {
            case IQC -> link("/iqc");
            case BIAS -> link("/bias");
            case SPECIFICATION -> link("/specification");
            case SETTINGS -> link("/settings");
            case IMPORT_IQC -> add(ImportKind.IQC);
            case IMPORT_EQA -> add(ImportKind.EQA);
            case IMPORT_TARGETS -> add(ImportKind.IQC_TARGETS);
            case IMPORT_CALIBRATORS -> add(ImportKind.CALIBRATORS);
            case IMPORT_CRM -> add(ImportKind.CRM_CERTIFICATES);
            case IMPORT_SPECIFICATIONS -> add(ImportKind.SPECIFICATIONS);
        };
    }

    /** The computed tables by the name in their download's address. */
    Optional<Section> section(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "budget" -> section(name, "Budget", "", BudgetExport.of(List.of(estimate)));
                    case "alternatives" ->
                        section(
                                name,
                                "For comparison",
                                "These do not change the verdict.",
                                EstimateTables.alternatives(estimate));
                    case "shares" ->
                        section(
                                name,
                                "Where u_Rw comes from",
                                "Shares of u_Rw², from the differences between analysers, then between lots on one analyser. The rest is what remains within one analyser and one set of lots.",
                                EstimateTables.shares(estimate));
                    case "series" ->
                        section(
                                name,
                                "By control lot and analyser",
                                "Excluded results are not counted.",
                                EstimateTables.series(estimate));
                    case "sources" ->
                        section(
                                name,
                                "Sources of the bias",
                                "b is the bias and u_b its standard uncertainty, in the unit and in percent of the targets. The t-test asks whether the relative errors lie to one side; a P below 0.05 says that they do.",
                                BiasTables.sources(estimate));
                    case "errors" ->
                        section(
                                name,
                                "Errors against the targets",
                                "u_μ is the target's standard uncertainty: the provider's figure, or 1.25 × peer SD / √(peer count).",
                                BiasTables.errors(estimate));
                    case "calibrators" ->
                        section(
                                name,
                                "u_cal of each level",
                                "Each lot in use gives the point nearest the level's mean, and the largest u counts.",
                                EstimateTables.calibrators(estimate));
                    case "limits" ->
                        section(
                                name,
                                "U_max of each level",
                                "Of the specifications in force whose range holds the mean, the newest counts.",
                                EstimateTables.limits(estimate));
                    default -> null;
                });
    }

    private Section section(String name, String title, String explanation, DataTable table) {
        return new Section(title, explanation, "/measurands/" + measurand().id + "/tables/" + name, table, query());
    }

    /** Those of the names that have something to show. */
    List<Section> sections(String... names) {
        return Stream.of(names)
                .map(name -> section(name).orElseThrow())
                .filter(section -> !section.table.lines().isEmpty())
                .toList();
    }
}
