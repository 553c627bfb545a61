package org.plusminus.reviews.reports;

import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plusminus.estimates.Finding.Code;
import org.plusminus.estimates.VerdictStatus;
import org.plusminus.metrology.topdown.Combination;
import org.plusminus.metrology.topdown.LimitKind;
import org.plusminus.platform.input.Texts;
import org.plusminus.records.specifications.LibraryEntry;
import org.plusminus.reviews.Dossier;
import org.plusminus.reviews.ReviewStatus;
import org.plusminus.reviews.content.ChangeKind;
import org.plusminus.reviews.content.Heading;
import org.plusminus.reviews.content.Item;
import org.plusminus.reviews.content.Resolution;

/** Leads from what ISO 15189:2022 asks, in our own words, to the evidence in a report, and names what is missing. */
public record IsoRequirements(Dossier dossier, List<Item> evaluated) {
    /** A line of the table must fit on a page. Each measurand's section shows its own gaps. */
    private static final int MOST_NAMED = 30;

    private static final Predicate<Item> WITHOUT_LEVELS = item -> item.levels().isEmpty();
    private static final Predicate<Item> TOO_FEW = WITHOUT_LEVELS.or(any(VerdictStatus.TOO_FEW_RESULTS));
    private static final Predicate<Item> CALCULATED = item -> item.estimate().calculatedBy() != null;

    public record Line(String clause, String asks, String evidence, List<String> gaps) {}

    static List<Line> of(Dossier dossier) {
        List<Item> evaluated = dossier.items().stream()
                .filter(item -> item.standing() != VerdictStatus.NOT_EVALUATED)
                .toList();
        IsoRequirements all = new IsoRequirements(dossier, evaluated);
        return List.of(
                all.evaluation(),
                all.comparison(),
                all.regularity(),
                all.exemptions(),
                all.availability(),
                all.otherSources(),
                all.thresholds(),
                all.verification(),
                all.traceability(),
                all.internalControl(),
                all.externalControl(),
                all.records());
    }

    private Line evaluation() {
        Predicate<Item> estimated = TOO_FEW.negate();
        return line(
                "7.3.4",
                "The uncertainty of measured values is evaluated and documented.",
                share(estimated, "an estimate at every level")
                        + " Each measurand's section has its data and its working.",
                gap("No IQC results, or too few", TOO_FEW),
                gap(
                        "U lacks the calibrator's uncertainty",
                        finding(Code.NO_CALIBRATOR_UNCERTAINTY).and(estimated)),
                gap("The bias is unknown", finding(Code.NO_BIAS_DATA).and(estimated)),
                gap("Too many EQA results lie outside U", Item::understated),
                gap("It is calculated from a U that lacks a term", finding(Code.INPUT_INCOMPLETE)));
    }

    private Line comparison() {
        Predicate<Item> compared =
                TOO_FEW.or(any(VerdictStatus.NO_SPECIFICATION)).negate();
        Predicate<Item> unconfirmed = anyLevel(level ->
                Objects.toString(level.figures().specificationSource(), "").contains(LibraryEntry.UNCONFIRMED));
        return line(
                "7.3.4",
                "It is compared with performance specifications.",
                share(compared, "a verdict at every level") + " See the summary and the decisions.",
                gap("No specification at some level", anyLevel(level -> level.specification() == null)),
                gap("Nothing to compare yet", TOO_FEW),
                gap("U exceeds U_max", any(VerdictStatus.NOT_ACCEPTABLE)),
                gap("The specification is an unconfirmed transcription", unconfirmed));
    }

    private Line regularity() {
        Heading heading = dossier.heading();
        List<YearMonth> earlier = heading.earlier();
        List<String> missed = earlier.isEmpty()
                ? List.of()
                : Stream.iterate(earlier.get(0), heading.month()::isAfter, month -> month.plusMonths(1))
                        .filter(month -> !earlier.contains(month))
                        .map(YearMonth::toString)
                        .toList();
        List<String> signed = earlier.stream().map(YearMonth::toString).toList();
        int open = dossier.settled(Resolution.Basis.OPEN).size();
        return line(
                "7.3.4",
                "The evaluation is reviewed regularly.",
                "This review of " + Heading.words(heading.month())
                        + (signed.isEmpty() ? "." : ", and the signed ones of " + Texts.some(signed) + "."),
                when(earlier.isEmpty(), "No review of the twelve months before was signed when this one was frozen."),
                when(!missed.isEmpty(), "No signed review of " + Texts.some(missed) + "."),
                when(open > 0, "No decision yet on " + Texts.count(open, "measurand") + "."));
    }

    private Line exemptions() {
        List<String> exempt = dossier.items().stream()
                .filter(item -> !evaluated.contains(item))
                .map(Item::name)
                .toList();
        return line(
                "7.3.4",
                "Where it is not evaluated, the reason is recorded.",
                exempt.isEmpty()
                        ? "No examination here is recorded as not evaluated."
                        : "A justification is in the section of " + Texts.some(exempt) + ".",
                gap("No estimate, though not recorded as exempt", WITHOUT_LEVELS));
    }

    private Line availability() {
        String availability = dossier.heading().availability();
        return line(
                "7.3.4",
                "Users of the laboratory can get it on request.",
                "A statement for clinicians can be printed from this review."
                        + (availability == null ? "" : " The laboratory states: " + availability),
                when(availability == null, "The laboratory has not recorded how its users get it."));
    }

    private Line otherSources() {
        String kind = LimitKind.BIOLOGICAL_VARIATION.code();
        Predicate<Item> considered = anyLevel(
                        level -> kind.equals(level.figures().specificationKind()))
                .or(item -> item.use().biologicalCv() != null);
        return line(
                "7.3.4",
                "Answers to users consider other sources too, such as biological variation.",
                share(considered, "a recorded biological variation") + " The statement says that U is analytical only.",
                gap("No biological variation is recorded", considered.negate()));
    }

    private Line thresholds() {
        Predicate<Item> qualitative = item -> item.use().qualitative();
        Predicate<Item> known =
                item -> item.use().thresholds().stream().anyMatch(threshold -> threshold.expanded() != null);
        List<String> shown = names(qualitative.and(known));
        return line(
                "7.3.4",
                "Where a qualitative result rests on a measured signal and a threshold, the signal's uncertainty is estimated.",
                evaluated.stream().noneMatch(qualitative)
                        ? "No examination here is recorded as being of this kind."
                        : shown.isEmpty()
                                ? "None."
                                : "U at the threshold is in the section of " + Texts.some(shown) + ".",
                gap("No threshold, or no U at it", qualitative.and(known.negate())));
    }

    private Line verification() {
        Predicate<Item> cited = item -> item.use().verified();
        return line(
                "7.3.4",
                "It is considered when a method is verified or validated.",
                share(cited, "a reference to such a report") + " The reports themselves are not part of this one.",
                gap("No reference", cited.negate()));
    }

    private Line traceability() {
        Predicate<Item> uncalibrated = item -> item.use().withoutCalibrator();
        Predicate<Item> chained = CALCULATED.or(uncalibrated).or(item -> item.chain() != null);
        Predicate<Item> corrected = anyLevel(level -> level.figures().equation() == Combination.Equation.CORRECTED);
        String others = when(!names(CALCULATED).isEmpty(), ", or are calculated from others")
                + when(!names(uncalibrated).isEmpty(), ", or a recorded reason why there is no calibrator");
        return line(
                "6.5.3",
                "Results are metrologically traceable through a documented, unbroken chain.",
                share(chained, "a chain, drawn in its section" + others),
                gap("No chain", chained.negate()),
                gap(
                        "An expired calibrator or reference material is in use",
                        finding(Code.EXPIRED_CALIBRATOR).or(finding(Code.EXPIRED_CERTIFICATE))),
                gap("The chain has a gap", finding(Code.TRACEABILITY_GAP)),
                gap(
                        "A correction's reference material is not in the chain",
                        finding(Code.CORRECTION_NOT_TRACEABLE).and(corrected)));
    }

    private Line internalControl() {
        long results = evaluated.stream()
                .filter(CALCULATED.negate())
                .flatMap(item -> item.levels().stream())
                .mapToLong(level -> level.figures().n())
                .sum();
        long excluded =
                evaluated.stream().mapToLong(item -> item.exclusions().size()).sum();
        return line(
                "7.3.7",
                "The validity of results is monitored by internal quality control.",
                Texts.count(results, "IQC result") + " are used, and " + Texts.whole(excluded)
                        + " excluded; each section gives the reasons as they were recorded. The daily control rules are not part of this report.",
                gap("No IQC results", WITHOUT_LEVELS),
                gap("More than 5 % of a level's results are excluded", finding(Code.MANY_EXCLUSIONS)),
                gap("A series is silent", item -> item.has(ChangeKind.SILENT_SERIES)));
    }

    private Line externalControl() {
        Predicate<Item> absent = item -> item.eqa().isEmpty();
        Predicate<Item> alternative = item -> !item.estimate().biasSources().isEmpty();
        return line(
                "7.3.7",
                "Performance is compared with other laboratories', by EQA or an alternative.",
                share(absent.negate(), "EQA results in the period, scored in its section"),
                gap("A result calls for action", item -> !item.eqaSignals().isEmpty()),
                gap("No EQA results, only IQC targets or a CRM", absent.and(alternative)),
                gap("No EQA results, and no alternative", absent.and(alternative.negate())));
    }

    private Line records() {
        ReviewStatus status = dossier.review().status();
        return line(
                "8.4",
                "Records are kept legible and retrievable, and amendments can be traced.",
                "The review is frozen with its inputs"
                        + (status == ReviewStatus.DRAFT ? "" : ", and sealed with the SHA-256 on its first page")
                        + ". The audit trail has each change to a record, with its user, time and reason. Retention and backups are not part of this report.",
                when(status == ReviewStatus.DRAFT, "This review is not signed."),
                when(status == ReviewStatus.AWAITING_APPROVAL, "This review lacks its second approval."),
                when(dossier.heading().laboratory().isEmpty(), "The report does not name the laboratory."),
                when(status == ReviewStatus.SUPERSEDED, "A later revision supersedes this one."));
    }

    /** A gap of "" is none. */
    private static Line line(String clause, String asks, String evidence, String... gaps) {
        List<String> found = Stream.of(gaps).filter(gap -> !gap.isEmpty()).toList();
        return new Line(clause, asks, evidence, found);
    }

    private static String when(boolean condition, String gap) {
        return condition ? gap : "";
    }

    private String gap(String what, Predicate<Item> lacking) {
        List<String> names = names(lacking);
        return when(!names.isEmpty(), what + ": " + Texts.some(names, MOST_NAMED) + ".");
    }

    private List<String> names(Predicate<Item> chosen) {
        return evaluated.stream().filter(chosen).map(Item::name).toList();
    }

    private String share(Predicate<Item> having, String what) {
        int count = names(having).size();
        return count + " of " + Texts.count(evaluated.size(), "measurand") + (count == 1 ? " has " : " have ") + what
                + ".";
    }

    private static Predicate<Item> any(VerdictStatus standing) {
        return anyLevel(level -> level.standing() == standing);
    }

    private static Predicate<Item> anyLevel(Predicate<Item.Level> test) {
        return item -> item.levels().stream().anyMatch(test);
    }

    private static Predicate<Item> finding(Code code) {
        return item -> item.estimate().findings().stream().anyMatch(finding -> finding.code() == code);
    }
}
