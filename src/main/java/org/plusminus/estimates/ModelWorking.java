package org.plusminus.estimates;

import static org.plusminus.platform.ui.Numbers.working;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.plusminus.metrology.model.Budget;
import org.plusminus.metrology.model.Quantity;

/** The propagation through a model, with its numbers filled in. */
public final class ModelWorking {
    private ModelWorking() {}

    public static WorkingStep equations(List<String> equations, Budget budget) {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < equations.size(); i++) {
            Budget.Stage stage = budget.stages().get(i);
            lines.add(equations.get(i) + "\u00a0 → \u00a0" + working(stage.value(), stage.u()) + ", u = "
                    + working(stage.u()));
        }
        return new WorkingStep("Equations", "At the inputs' values.", lines);
    }

    /** @param origin says where an input's u is from, or "" */
    public static WorkingStep contributions(Budget budget, UnaryOperator<String> origin) {
        List<String> lines = new ArrayList<>();
        for (Budget.Line line : budget.lines()) {
            Quantity input = line.input();
            if (input.u() > 0) {
                String from = origin.apply(input.name());
                lines.add(input.name() + " = " + working(input.value(), input.u())
                        + (from.isEmpty() ? "" : " (" + from + ")") + ": |" + working(line.sensitivity()) + "| × "
                        + working(input.u()) + " = "
                        + working(line.contribution().u()));
            }
        }
        String reason =
                "How much each input's uncertainty moves the result: its standard uncertainty times the result's sensitivity to it.";
        return new WorkingStep("Contributions", reason, lines);
    }

    public static WorkingStep combined(Budget budget, String unit) {
        String squares = budget.lines().stream()
                .map(line -> line.contribution().u())
                .filter(u -> u > 0)
                .map(CombinationWorking::squared)
                .collect(Collectors.joining(" + "));
        double covariance = budget.covariance();
        String correlations = covariance == 0 ? "" : (covariance < 0 ? " − " : " + ") + working(Math.abs(covariance));
        return WorkingStep.of(
                "Combined standard uncertainty (JCGM 100, Eq. " + (covariance == 0 ? 10 : 16) + ")",
                covariance == 0 ? "The root sum of squares." : "The last term is that of the correlations.",
                "u_c = "
                        + (squares.isEmpty() ? "" : "√(" + squares + correlations + ") = ")
                        + working(budget.uc()) + unit);
    }
}
