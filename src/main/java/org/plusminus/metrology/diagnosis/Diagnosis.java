package org.plusminus.metrology.diagnosis;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.model.Budget;
import org.plusminus.metrology.statistics.Doubles;
import org.plusminus.metrology.topdown.Assessment;
import org.plusminus.metrology.topdown.Combination;
import org.plusminus.metrology.topdown.LevelBias;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.metrology.topdown.Verdict;

/**
 * Why a level's U exceeds U_max, and how far each term must fall. Each answer holds the other terms, and the mean, as
 * they are.
 *
 * @param terms the largest first
 * @param correlated whether the terms are correlated inputs, whose squares do not add up to u_c²
 */
public record Diagnosis(LevelBudget level, Assessment assessment, double max, List<Term> terms, boolean correlated) {

    public enum Kind {
        IMPRECISION,
        CALIBRATOR,
        BIAS,
        CORRECTION,
        NORDTEST_BIAS,
        INPUT,
        /** A term for the bias that no test can take out of U. */
        KEPT_BIAS,
        SCATTER
    }

    /** @param input the name of a calculated measurand's input, else "" */
    public record Term(Kind kind, String input, double u) {}

    /**
     * Empty unless the level is not acceptable.
     *
     * @param model the budget of a calculated level
     */
    public static Optional<Diagnosis> of(LevelBudget level, @Nullable Budget model) {
        Assessment assessment = level.assessment();
        Double max = level.max();
        if (assessment == null || max == null || level.verdict() != Verdict.NOT_ACCEPTABLE) {
            return Optional.empty();
        }
        Stream<Term> terms = model == null
                ? terms(assessment.combination())
                : model.lines().stream()
                        .map(line -> new Term(
                                Kind.INPUT,
                                line.input().name(),
                                line.contribution().u()));
        List<Term> largestFirst = terms.filter(term -> term.u > 0)
                .sorted(Comparator.comparingDouble(Term::u).reversed())
                .toList();
        boolean correlated = model != null && model.covariance() != 0;
        return Optional.of(new Diagnosis(level, assessment, max, largestFirst, correlated));
    }

    private static Stream<Term> terms(Combination terms) {
        Kind bias = switch (terms.equation()) {
            case CORRECTED -> Kind.CORRECTION;
            case NORDTEST -> Kind.NORDTEST_BIAS;
            case WITHOUT_BIAS, BIAS_INCLUDED, MODEL -> Kind.BIAS;
            case BIAS_KEPT, COFRAC, LONG_TERM -> Kind.KEPT_BIAS;
        };
        return Stream.of(
                new Term(Kind.IMPRECISION, "", terms.uRw()),
                new Term(Kind.CALIBRATOR, "", Objects.requireNonNullElse(terms.uCal(), 0.0)),
                new Term(bias, "", terms.biasTerm()),
                new Term(Kind.SCATTER, "", terms.scatter()));
    }

    public Term dominant() {
        return terms.get(0);
    }

    /** Of the sum of the terms' squares. */
    public double share(Term term) {
        return term.u
                * term.u
                / terms.stream().mapToDouble(one -> one.u * one.u).sum();
    }

    /** U with k = 2 from the other terms alone. */
    public double judgedWithout(Term term) {
        DoubleStream others = terms.stream().filter(one -> !one.equals(term)).mapToDouble(Term::u);
        return Assessment.K_OF_LIMITS * others.reduce(0, Math::hypot);
    }

    /**
     * The largest that the term may be for the level to pass: √((U_max / 2)² − the others' squares). A bias may also be as
     * large as 2 u_b, at which it leaves U. Null where the others alone are too much, and for correlated terms.
     */
    public @Nullable Double needed(Term term) {
        double others = judgedWithout(term);
        if (correlated || others >= max) {
            return null;
        }
        double room = Math.sqrt(max * max - others * others) / Assessment.K_OF_LIMITS;
        LevelBias bias = level.bias();
        return term.kind == Kind.BIAS && bias != null
                ? Math.max(room, 2 * bias.bias().u())
                : room;
    }

    /** The fraction by which all terms would have to fall together. */
    public double reduction() {
        return 1 - max / assessment.judged();
    }

    /** The months whose own imprecision takes U beyond U_max, and how many months have enough results to tell. */
    public Months months() {
        List<YearMonth> failing = new ArrayList<>();
        List<YearMonth> known = new ArrayList<>();
        level.byMonth().forEach((month, imprecision) -> {
            Double judged = level.judgedWith(imprecision);
            if (judged != null) {
                known.add(month);
                if (Doubles.exceeds(judged, max)) {
                    failing.add(month);
                }
            }
        });
        return new Months(failing, known.size(), known.size() == level.byMonth().size());
    }

    /** @param all whether every month with results has enough of them */
    public record Months(List<YearMonth> failing, int known, boolean all) {}
}
