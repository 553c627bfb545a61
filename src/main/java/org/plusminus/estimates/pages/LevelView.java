package org.plusminus.estimates.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.plusminus.estimates.Calculated;
import org.plusminus.estimates.Estimate;
import org.plusminus.estimates.EstimateJson;
import org.plusminus.estimates.VerdictStatus;
import org.plusminus.estimates.Working;
import org.plusminus.estimates.WorkingStep;
import org.plusminus.metrology.model.Budget;
import org.plusminus.metrology.topdown.Assessment;
import org.plusminus.metrology.topdown.Combination;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.ui.Bar;
import org.plusminus.platform.ui.Numbers;
import org.plusminus.platform.ui.Symbols;

/** One level on a measurand's page. */
public record LevelView(LevelBudget budget, EstimateJson.Level figures, VerdictStatus standing, Estimate estimate) {
    /** Room beyond the longest bar. */
    private static final double MARGIN = 1.08;

    /** @param share of u_c², for a term */
    public record ChartLine(String symbol, String name, String value, String share, Bar bar) {}

    static LevelView of(LevelBudget budget, Estimate estimate) {
        return new LevelView(budget, EstimateJson.level(budget), VerdictStatus.of(budget), estimate);
    }

    public String unit() {
        return estimate.unit();
    }

    public String name() {
        return Texts.level(budget.name());
    }

    public String title() {
        return Texts.capital(name());
    }

    public List<WorkingStep> steps() {
        return Working.of(estimate, budget);
    }

    public List<Symbols.Entry> legend() {
        return Symbols.in(steps().stream()
                .flatMap(step -> step.lines().stream())
                .flatMap(line -> Stream.of(line.split(" ")).filter(word -> word.contains("_"))));
    }

    /** What became of the bias in u_c. */
    public String treatment() {
        Combination.Equation equation = figures.equation();
        return equation == null
                ? ""
                : switch (equation) {
                    case WITHOUT_BIAS -> "not in U";
                    case CORRECTED -> "corrected";
                    case BIAS_INCLUDED, NORDTEST, BIAS_KEPT, LONG_TERM -> "in U";
                    case COFRAC -> "partly in U";

                    case MODEL -> "in the inputs";
                };
    }

    /** The terms, u_c and U on one scale, with U_max as a line across U. */
    public List<ChartLine> chart() {
        Assessment assessment = budget.assessment();
        if (assessment == null) {
            return List.of();
        }
        Combination terms = assessment.combination();
        double width = MARGIN * Math.max(assessment.judged(), Objects.requireNonNullElse(assessment.max(), 0.0));
        List<ChartLine> lines = new ArrayList<>();
        Calculated calculated = estimate.calculated();
        if (calculated == null) {
            lines.add(term(terms.equation().imprecisionSymbol(), "imprecision", terms.uRw(), terms, width));
        } else {
            for (Budget.Line line : calculated.budget(budget).lines()) {
                String input = line.input().name();
                if (line.input().u() > 0) {
                    lines.add(term(
                            input,
                            calculated.measurandOf(input),
                            line.contribution().u(),
                            terms,
                            width));
                }
            }
        }
        if (terms.uCal() != null) {
            lines.add(term("u_cal", "calibrator", terms.uCal(), terms, width));
        }
        if (calculated == null && terms.equation() != Combination.Equation.WITHOUT_BIAS) {
            String name = terms.equation() == Combination.Equation.CORRECTED ? "correction" : "bias";
            lines.add(term(terms.equation().biasSymbol(), name, terms.biasTerm(), terms, width));
        }
        if (terms.scatter() > 0) {
            lines.add(term("u_extra", "scatter", terms.scatter(), terms, width));
        }
        lines.add(new ChartLine(
                "u_c", "combined", Numbers.figure(terms.uc()), "", Bar.of(terms.uc(), null, width, "combined")));
        Bar expanded = Bar.of(assessment.judged(), assessment.max(), width, standing.code());
        lines.add(new ChartLine("U", "k = 2", Numbers.beside(assessment.judged(), assessment.max()), "", expanded));
        return lines;
    }

    private static ChartLine term(String symbol, String name, double value, Combination terms, double width) {
        String share = terms.uc() == 0 ? "" : Numbers.share(Math.pow(value / terms.uc(), 2));
        return new ChartLine(symbol, name, Numbers.figure(value), share, Bar.of(value, null, width, "term"));
    }
}
