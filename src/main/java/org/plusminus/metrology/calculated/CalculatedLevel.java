package org.plusminus.metrology.calculated;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.plusminus.metrology.model.Budget;
import org.plusminus.metrology.model.Distribution;
import org.plusminus.metrology.model.Quantity;
import org.plusminus.metrology.statistics.Coverage;
import org.plusminus.metrology.topdown.Assessment;
import org.plusminus.metrology.topdown.Combination;
import org.plusminus.metrology.topdown.Imprecision;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.metrology.topdown.LevelData;
import org.plusminus.metrology.topdown.Requirement;
import org.plusminus.metrology.topdown.TopDown;
import org.plusminus.metrology.topdown.UncertaintyProfile;
import org.plusminus.metrology.topdown.Verdict;

/**
 * One level of a calculated measurand. Its u_c is the model's, with each measured input's u_c at that input's value. Its
 * u_Rw is what their u_Rw alone give, and its n that of the input with the fewest results.
 */
public record CalculatedLevel(LevelBudget level, Budget model) {
    /** @param measured by input, the levels of its measurand, of which at least one has a verdict */
    public static CalculatedLevel of(
            Formula formula,
            Formula.Level at,
            Map<String, List<LevelBudget>> measured,
            TopDown own,
            boolean incomplete) {
        Map<String, UncertaintyProfile> profiles = new HashMap<>();
        measured.forEach((input, levels) -> profiles.put(input, Objects.requireNonNull(UncertaintyProfile.of(levels))));
        Coverage coverage = Coverage.ofFactor(own.settings().coverageFactor());
        List<Quantity> inputs = formula.at(at, profiles);
        Budget model = formula.budget(inputs, coverage);
        Budget random = formula.budget(
                inputs.stream()
                        .map(input -> imprecision(input, measured.getOrDefault(input.name(), List.of())))
                        .toList(),
                coverage);
        // Correlations can make the part larger than the whole.
        double uRw = Math.min(random.uc(), model.uc());
        long n = measured.values().stream()
                .flatMap(CalculatedLevel::judged)
                .mapToLong(one -> one.imprecision().n())
                .min()
                .orElseThrow();
        double mean = model.value();
        List<Requirement> specifications =
                Requirement.applicable(own.data().specifications(), own.period().to(), mean);
        Assessment assessment = new Assessment(
                new Combination(Combination.Equation.MODEL, uRw, null, Math.sqrt(model.uc() * model.uc() - uRw * uRw)),
                mean,
                model.k(),
                specifications.isEmpty() ? null : specifications.get(0).limit().at(mean));
        long dof = Double.isFinite(random.combined().dof())
                ? Math.round(random.combined().dof())
                : n - 1;
        return new CalculatedLevel(
                new LevelBudget(
                        new LevelData(at.name(), List.of(), 0, List.of()),
                        new Imprecision(own.settings().pooling(), n, mean, List.of(), uRw, dof),
                        null,
                        null,
                        null,
                        specifications,
                        assessment,
                        null,
                        null,
                        assessment.verdict(),
                        incomplete),
                model);
    }

    private static Stream<LevelBudget> judged(List<LevelBudget> levels) {
        return levels.stream().filter(one -> one.verdict() != Verdict.TOO_FEW_RESULTS);
    }

    private static Quantity imprecision(Quantity input, List<LevelBudget> levels) {
        UncertaintyProfile profile = UncertaintyProfile.ofImprecision(levels);
        return profile == null
                ? input.with(input.value(), 0)
                : new Quantity(
                        input.name(),
                        input.value(),
                        profile.at(input.value()),
                        Distribution.T,
                        judged(levels)
                                .mapToDouble(one -> one.imprecision().degreesOfFreedom())
                                .min()
                                .orElseThrow());
    }
}
