package org.plusminus.editing.sheets;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.estimates.Estimate;
import org.plusminus.metrology.Labelled;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.metrology.topdown.Verdict;
import org.plusminus.platform.input.Texts;
import org.plusminus.records.catalogue.Examination;
import org.plusminus.records.catalogue.Exemption;
import org.plusminus.records.specifications.LibraryEntry;

/** What a measurand lacks, and the report would list. Each is closed for all measurands on one page. */
public enum Gap implements Labelled {
    RESULTS("No IQC results, or too few", "details", "Import more, or say why it is not evaluated"),
    LIMIT("No limit", "limits", "Give limits"),
    UNCONFIRMED_LIMIT("A limit that nobody has checked against its official text", "limits", "Confirm them"),
    BIAS("No data on its bias", "/imports?kind=eqa", "Import EQA results"),
    EQA("No EQA results", "/imports?kind=eqa", "Import EQA results"),
    CALIBRATOR("No calibrator", "calibrators", "Add calibrators"),
    CHAIN("No traceability, or a gap in it", "traceability", "State the references"),
    BIOLOGICAL_VARIATION("No biological variation", "details", "Fill in CV_I"),
    VERIFICATION("No verification study or report", "details", "Name the reports"),
    COMPARISON(
            "On several analysers, which have not been compared",
            "/studies/batches/new?kind=comparison",
            "Compare them"),
    THRESHOLD("Qualitative, without a threshold", "details", "Give the thresholds"),
    SECTION("No section", "details", "Give sections");

    private final String label;
    private final String sheet;
    private final String remedy;

    /** @param names those of the measurands that have it */
    public record Count(Gap gap, List<String> names) {
        public String some() {
            return Texts.some(names, 5);
        }
    }

    Gap(String label, String sheet, String remedy) {
        this.label = label;
        this.sheet = sheet;
        this.remedy = remedy;
    }

    public static List<Count> count(List<Estimate> estimates) {
        return count(estimates, gap -> true);
    }

    static List<Count> count(List<Estimate> estimates, Predicate<Gap> wanted) {
        return Stream.of(values())
                .filter(wanted)
                .map(gap -> new Count(
                        gap,
                        estimates.stream()
                                .filter(gap::isIn)
                                .map(one -> one.measurand().name)
                                .toList()))
                .filter(count -> !count.names.isEmpty())
                .toList();
    }

    @Override
    public String label() {
        return label;
    }

    public String remedy() {
        return remedy;
    }

    /** Null for one that always applies. */
    public @Nullable Exemption exemption() {
        return switch (this) {
            case EQA -> Exemption.NO_EQA;
            case CHAIN -> Exemption.NO_TRACEABILITY;
            case BIOLOGICAL_VARIATION -> Exemption.NO_BIOLOGICAL_VARIATION;
            case VERIFICATION -> Exemption.NO_VERIFICATION;
            case COMPARISON -> Exemption.NO_COMPARISON;
            default -> null;
        };
    }

    String sheet() {
        return sheet;
    }

    public String address() {
        return sheet.startsWith("/") ? sheet : SheetPages.ADDRESS + sheet + "?gap=" + code();
    }

    /** One without results has that gap alone. */
    public boolean isIn(Estimate estimate) {
        if (estimate.notEvaluated() != null
                || (this != RESULTS && estimate.levels().isEmpty())) {
            return false;
        }
        Examination examination = estimate.measurand().examined();
        Exemption exemption = exemption();
        if (exemption != null && examination.exempts(exemption)) {
            return false;
        }
        List<LevelBudget> levels = estimate.levels();
        return switch (this) {
            case RESULTS ->
                levels.isEmpty() || levels.stream().anyMatch(level -> level.verdict() == Verdict.TOO_FEW_RESULTS);
            case LIMIT -> levels.stream().anyMatch(level -> level.specification() == null);
            case UNCONFIRMED_LIMIT ->
                levels.stream()
                        .flatMap(level -> Stream.ofNullable(level.specification()))
                        .anyMatch(limit -> limit.source().contains(LibraryEntry.UNCONFIRMED));
            case BIAS -> levels.stream().anyMatch(level -> level.bias() == null && !level.calculated());
            case EQA -> estimate.topDown().studies().eqa() == null;
            case CALIBRATOR ->
                examination.calibratorStatus() == null && levels.stream().anyMatch(LevelBudget::lacksCalibrator);
            case CHAIN ->
                estimate.evidence().chain() == null
                        ? estimate.calculated() == null && !examination.withoutCalibrator()
                        : !estimate.evidence().chain().gaps().isEmpty();
            case BIOLOGICAL_VARIATION ->
                examination.biologicalCv() == null
                        && estimate.evidence().specifications().stream().noneMatch(limit -> limit.cvi != null);
            case VERIFICATION ->
                examination.verification() == null
                        && !estimate.evidence().verifications().verified();
            case COMPARISON -> !estimate.evidence().verifications().compared();
            case THRESHOLD -> Boolean.TRUE.equals(examination.qualitative()) && examination.decisionLimits() == null;
            case SECTION -> estimate.measurand().section == null;
        };
    }
}
