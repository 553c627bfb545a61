package org.plusminus.estimates;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.plusminus.metrology.StoredFormat;
import org.plusminus.metrology.statistics.Groups;
import org.plusminus.metrology.statistics.StudyVerdict;
import org.plusminus.metrology.topdown.IqcGroup;
import org.plusminus.metrology.topdown.LevelData;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.ui.Columns;
import org.plusminus.platform.ui.DataTable;

/**
 * The approved verification studies that count for a measurand in a period.
 *
 * @param studies the latest first, and of those on the same thing only the latest
 * @param analysers those that have IQC results in the period's last three months
 */
@StoredFormat
public record Verifications(List<Entry> studies, List<String> analysers) {
    public static final Verifications NONE = new Verifications(List.of(), List.of());
    private static final int MONTHS_IN_USE = 3;

    public record Entry(Applied.Origin origin, Attestation says) {
        public LocalDate day() {
            return Objects.requireNonNull(says.date());
        }

        /** Whether it shows how the method performs, which a comparison of analysers or lots does not. */
        boolean ofTheMethod() {
            return says.subject() == Attestation.Subject.PRECISION || says.subject() == Attestation.Subject.METHODS;
        }

        boolean ofAnalysers() {
            return says.subject() == Attestation.Subject.ANALYSERS;
        }
    }

    /** A study counts from its date on: one of the method for good, and a comparison of analysers or lots for a year. */
    static Verifications of(
            List<Applied<Attestation>> approved,
            List<LevelData> levels,
            Period period,
            Map<String, String> presentNames) {
        List<Entry> inForce = approved.stream()
                .map(one -> new Entry(one.origin(), one.figures().renamed(presentNames)))
                .filter(one -> !one.day().isAfter(period.to())
                        && (one.ofTheMethod() || one.day().isAfter(period.to().minusYears(1))))
                .sorted(Comparator.comparing(Entry::day)
                        .thenComparing(one -> one.origin.studyId())
                        .reversed())
                .toList();
        YearMonth before = YearMonth.from(period.to()).minusMonths(MONTHS_IN_USE);
        return new Verifications(
                Groups.by(inForce, one -> List.of(one.says.subject(), one.says.keys())).values().stream()
                        .map(same -> same.get(0))
                        .toList(),
                levels.stream()
                        .flatMap(level -> level.groups().stream())
                        .filter(group -> group.month().isAfter(before))
                        .map(IqcGroup::analyser)
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .sorted()
                        .toList());
    }

    /** The latest that stands in for IQC. It must lie in the period, whose IQC results are then all that have come since. */
    public Optional<Entry> provisional(Period period) {
        return studies.stream()
                .filter(one -> !one.says.provisional().isEmpty() && period.contains(one.day()))
                .findFirst();
    }

    public boolean verified() {
        return studies.stream().anyMatch(Entry::ofTheMethod);
    }

    public boolean onSeveralAnalysers() {
        return analysers.size() > 1;
    }

    /** Whether each analyser has been compared with each other, directly or by way of a third. */
    public boolean compared() {
        Set<String> reached =
                analysers.stream().limit(1).map(Texts::key).collect(Collectors.toCollection(HashSet::new));
        boolean grown = true;
        while (grown) {
            grown = studies.stream()
                    .filter(Entry::ofAnalysers)
                    .map(one -> one.says.keys())
                    .anyMatch(pair -> !Collections.disjoint(pair, reached) && reached.addAll(pair));
        }
        return analysers.stream().map(Texts::key).allMatch(reached::contains);
    }

    /** The studies of the method that failed, or could not decide. */
    public List<Entry> doubtingTheMethod() {
        return studies.stream()
                .filter(one -> one.ofTheMethod() && one.says.verdict().compareTo(StudyVerdict.PASSED) < 0)
                .toList();
    }

    /** The comparisons of analysers in use that did not pass. One without an allowed difference shows no comparability either. */
    public List<Entry> doubtingTheAnalysers() {
        Set<String> inUse = analysers.stream().map(Texts::key).collect(Collectors.toSet());
        return studies.stream()
                .filter(one -> one.ofAnalysers()
                        && one.says.verdict() != StudyVerdict.PASSED
                        && inUse.containsAll(one.says.keys()))
                .toList();
    }

    public DataTable table() {
        return new Columns<>(studies)
                .text("Study", one -> one.origin.title())
                .text("Of", one -> one.says.what())
                .text("Date", one -> one.day().toString())
                .text("Outcome", one -> one.says.outcome())
                .text("Answer", one -> one.says.answer())
                .linkedTo(one -> one.origin.address());
    }
}
