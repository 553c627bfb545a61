package org.plusminus.metrology.topdown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.plusminus.metrology.statistics.Moments;

class PublishedExamplesTest {
    private static final Period YEAR = new Period(LocalDate.of(2025, 1, 1), LocalDate.of(2025, 12, 31));

    @ParameterizedTest
    @CsvFileSource(resources = "/table-1.csv")
    void rigoBonninTable1(
            String name,
            double mean,
            double uCal,
            double uRw,
            double b,
            double uB,
            boolean corrected,
            double uc,
            BigDecimal percent,
            double max) {
        Assessment row =
                new Assessment(Combination.of(uRw, uCal, new Bias(b, uB, 0), corrected), mean, 2, max * mean / 100);

        assertThat(row.combination().equation())
                .as(name)
                .isEqualTo(corrected ? Combination.Equation.CORRECTED : Combination.Equation.WITHOUT_BIAS);
        assertThat(row.uc()).as(name).isCloseTo(uc, within(1e-4));
        // The paper rounds twice in places: 10.49 is printed as 11.
        assertThat(row.expandedPercent())
                .as(name)
                .isCloseTo(percent.doubleValue(), within(0.55 * percent.ulp().doubleValue()));
        assertThat(row.verdict()).as(name).isEqualTo(Verdict.ACCEPTABLE);
    }

    @Test
    void sirolimusWouldFailWithItsMisprintedBiasUncertainty() {
        Assessment row =
                new Assessment(Combination.of(0.33, 0.0492, new Bias(0.6301, 0.3122, 0), true), 4.31, 2, 0.212 * 4.31);

        assertThat(row.expandedPercent()).isCloseTo(21.203, within(5e-4));
        assertThat(row.verdict()).isEqualTo(Verdict.NOT_ACCEPTABLE);
    }

    /** Nordtest TR 537, ammonium in water: u_bias 2.73 % and u_c 3.20 %. */
    @Test
    void nordtestAmmonium() {
        double[][] rounds = {
            {81, 83, 10, 31},
            {73, 75, 7, 36},
            {264, 269, 8, 32},
            {210, 213, 10, 35},
            {110, 112, 7, 36},
            {140, 144, 11, 34}
        };
        List<EqaItem> eqa = Stream.of(rounds)
                .map(r -> new EqaItem(
                        YEAR.from(),
                        "",
                        "sample " + r[0],
                        "",
                        r[1],
                        r[0],
                        TargetType.PEER,
                        new TargetUncertainty(r[0] * r[2] / 100 / Math.sqrt(r[3]), null, null),
                        null,
                        false))
                .toList();
        LevelData level = new LevelData(
                "1",
                List.of(new IqcGroup("", "", "", "", YearMonth.of(2025, 1), Moments.ofSummary(60, 200, 3.34))),
                0,
                List.of());

        LevelBudget budget = TopDown.of(
                        new MeasurandData(List.of(level), List.of(), List.of(), eqa, List.of()),
                        EstimationSettings.DEFAULTS,
                        YEAR)
                .levels()
                .get(0);

        assertThat(100 * budget.nordtest().bias()).isCloseTo(2.26, within(0.005));
        assertThat(100 * budget.nordtest().uTarget()).isCloseTo(1.52, within(0.005));
        assertThat(100 * budget.nordtest().uBias()).isCloseTo(2.73, within(0.005));
        assertThat(100 * budget.otherModel().uc() / 200).isCloseTo(3.20, within(0.005));
    }
}
