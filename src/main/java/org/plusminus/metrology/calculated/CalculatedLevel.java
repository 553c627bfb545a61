package org.plusminus.metrology.calculated;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.model.Budget;
import org.plusminus.metrology.model.Correlations;
import org.plusminus.metrology.model.Distribution;
import org.plusminus.metrology.model.Model;
import org.plusminus.metrology.model.Quantity;
import org.plusminus.metrology.statistics.Component;
import org.plusminus.metrology.statistics.Coverage;
import org.plusminus.metrology.topdown.Assessment;
import org.plusminus.metrology.topdown.Combination;
import org.plusminus.metrology.topdown.Imprecision;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.metrology.topdown.LevelData;
import org.plusminus.metrology.topdown.Pooling;
import org.plusminus.metrology.topdown.Requirement;
import org.plusminus.metrology.topdown.TopDown;
import org.plusminus.metrology.topdown.UncertaintyProfile;
import org.plusminus.metrology.topdown.Verdict;

/**
 * One level of a calculated measurand. Its u_c is the model's, with each measured input's u_c at that input's value. Its
 * u_Rw is what their u_Rw alone give, and its n that of the input with the fewest results.
 */
public record CalculatedLevel(LevelBudget level, Budget model) {
    public CalculatedLevel understatedIf(boolean failed) {
        return new CalculatedLevel(level.understatedIf(failed), model);
    }

    /**
     * @param equations the formula's, parsed
     * @param measured by input, the levels of its measurand, of which at least one has a verdict */
    public static CalculatedLevel of(
            Formula formula,
            Model equations,
            Formula.Level at,
            Map<String, List<LevelBudget>> measured,
            TopDown own,
            boolean incomplete) {
        Map<String, UncertaintyProfile> profiles = new HashMap<>();
        measured.forEach((input, levels) -> profiles.put(input, Objects.requireNonNull(UncertaintyProfile.of(levels))));
        Correlations correlations = formula.correlations();
        Coverage coverage = Coverage.ofFactor(own.settings().coverageFactor());
        Budget model = Budget.of(equations, formula.at(at, profiles), correlations, coverage);
        Pooling pooling = own.settings().pooling();
        Propagation propagation = new Propagation(equations, correlations, model, measured, pooling);
        Imprecision whole = propagation.of(LevelBudget::imprecision).orElseThrow();
        // Correlations can make the part larger than the whole.
        double uRw = Math.min(Objects.requireNonNull(whole.uRw()), model.uc());
        double mean = model.value();
        List<Requirement> specifications =
                Requirement.applicable(own.data().specifications(), own.period().to(), mean);
        Assessment assessment = new Assessment(
                new Combination(Combination.Equation.MODEL, uRw, null, Math.sqrt(model.uc() * model.uc() - uRw * uRw)),
                mean,
                model.k(),
                specifications.isEmpty() ? null : specifications.get(0).limit().at(mean));
        LevelData data = new LevelData(at.name(), List.of(), 0, List.of());
        Imprecision part = new Imprecision(pooling, whole.n(), mean, List.of(), uRw, whole.degreesOfFreedom());
        LevelBudget.FromInputs inputs = new LevelBudget.FromInputs(incomplete, propagation.byMonth());
        LevelBudget level = new LevelBudget(
                data, part, null, null, null, specifications, assessment, null, null, assessment.verdict(), inputs);
        return new CalculatedLevel(level, model);
    }

    /** Takes the inputs' imprecision alone through the model. */
    private record Propagation(
            Model equations,
            Correlations correlations,
            Budget model,
            Map<String, List<LevelBudget>> measured,
            Pooling pooling) {
        SortedMap<YearMonth, Imprecision> byMonth() {
            Map<LevelBudget, SortedMap<YearMonth, Imprecision>> own = new HashMap<>();
            measured.values().forEach(levels -> levels.forEach(level -> own.put(level, level.byMonth())));
            SortedMap<YearMonth, Imprecision> months = new TreeMap<>();
            own.values().stream()
                    .flatMap(each -> each.keySet().stream())
                    .distinct()
                    .forEach(month -> of(level ->
                                    Objects.requireNonNull(own.get(level)).get(month))
                            .ifPresent(found -> months.put(month, found)));
            return months;
        }

        /** Empty where a level of an input has no SD. */
        Optional<Imprecision> of(Function<LevelBudget, @Nullable Imprecision> part) {
            List<Quantity> inputs = new ArrayList<>();
            long n = Long.MAX_VALUE;
            for (Budget.Line line : model.lines()) {
                Quantity input = line.input();
                List<UncertaintyProfile.Point> points = new ArrayList<>();
                long dof = Long.MAX_VALUE;
                for (LevelBudget level : judged(input)) {
                    Imprecision one = part.apply(level);
                    Double sd = one == null ? null : one.uRw();
                    if (one == null || sd == null) {
                        return Optional.empty();
                    }
                    points.add(new UncertaintyProfile.Point(level.mean(), sd));
                    n = Math.min(n, one.n());
                    dof = Math.min(dof, one.degreesOfFreedom());
                }
                double u = points.isEmpty() ? 0 : new UncertaintyProfile(points).at(input.value());
                inputs.add(new Quantity(input.name(), input.value(), u, Distribution.T, (double) dof));
            }
            Component random = Budget.of(equations, inputs, correlations, Coverage.ofFactor(1))
                    .combined();
            long freedom = random.u() == 0 ? n - 1 : Math.round(random.dof());
            return Optional.of(new Imprecision(pooling, n, model.value(), List.of(), random.u(), freedom));
        }

        private List<LevelBudget> judged(Quantity input) {
            return measured.getOrDefault(input.name(), List.of()).stream()
                    .filter(one -> one.verdict() != Verdict.TOO_FEW_RESULTS)
                    .toList();
        }
    }
}
