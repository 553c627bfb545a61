package org.plusminus.metrology.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected flags are worked out by hand from the definitions in docs/diagnosis.md. */
class ControlChartsTest {

    private static final LocalDateTime START = LocalDateTime.of(2025, 1, 1, 7, 0);
    private static final List<FixedLimits> STANDARD =
            List.of(fixed("1", "", "", null, 0, 1), fixed("2", "", "", null, 0, 1));

    private final List<ControlResult> results = new ArrayList<>();

    private static FixedLimits fixed(
            String level, String analyser, String lot, LocalDate from, double mean, double sd) {
        return new FixedLimits(new ControlResult.Control(level, analyser, lot), from, new Limits(mean, sd, null));
    }

    private void add(String level, String analyser, String lot, int minute, double value, boolean excluded) {
        results.add(new ControlResult(
                results.size(),
                new ControlResult.Origin(new ControlResult.Control(level, analyser, lot), "", ""),
                START.plusMinutes(minute),
                true,
                value,
                excluded));
    }

    private void daily(String level, double... values) {
        for (double value : values) {
            add(level, "A", "L", 1440 * results.size(), value, false);
        }
    }

    private static double[] numbers(String text) {
        return Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    /** The positions of the results that the rule flags. */
    private String flagged(ControlRule rule, List<FixedLimits> limits) {
        return ControlCharts.of(results, limits, Set.of(rule)).points().stream()
                .filter(point -> !point.broken().isEmpty())
                .map(point -> Long.toString(point.result().id()))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "ONE_2S, 2 2.01 -2.01 3.5 0, 1 2 3",
        "ONE_3S, 3 3.01 -3.01 2.5, 1 2",
        "TWO_2S, 2.1 -2.1 -3.4 -2.2 2.1 0 2.1, 2 3",
        "R_4S, 2.5 -2.5, ''",
        "FOUR_1S, 1.1 1.1 1.1 1 -1.2 -2.5 -1.1 -1.3 -1.1 1.1, 7 8",
        "TEN_X, 1 1 1 1 1 1 1 1 1 0 .1 .1 .1 .1 .1 .1 .1 .1 .1 .1 -1, 19",
        "SEVEN_T, 1 2 3 4 5 6 6 5 4 3 2 1 0 -1, 12 13"
    })
    void eachRuleAcrossRuns(ControlRule rule, String values, String expected) {
        daily("1", numbers(values));
        assertThat(flagged(rule, STANDARD)).isEqualTo(expected);
    }

    @Test
    void aRunIsOneHourOnOneAnalyser() {
        add("1", "A", "L", 0, 2.2, false);
        add("2", "B", "L", 5, -2.2, false);
        add("2", "A", "L", 59, -2.2, false);
        add("1", "A", "L", 60, -2.2, false);
        add("2", "B", "M", 1440, 2.2, false);
        add("1", "B", "M", 1445, 3.2, false);
        assertThat(flagged(ControlRule.R_4S, STANDARD)).isEqualTo("0 2");
        assertThat(flagged(ControlRule.TWO_2S, STANDARD)).isEqualTo("4 5");
    }

    @Test
    void anExcludedResultIsPassedOverAndANewLotStartsAnew() {
        add("1", "A", "L", 0, 2.5, false);
        add("1", "A", "L", 1440, -9, true);
        add("1", "A", "L", 2880, 2.5, false);
        add("1", "A", "M", 4320, 2.5, false);
        assertThat(flagged(ControlRule.TWO_2S, STANDARD)).isEqualTo("2");
        assertThat(flagged(ControlRule.ONE_3S, STANDARD)).isEmpty();
    }

    /** In binary, (5.2 − 5) / 0.1 is a little more than 2. */
    @Test
    void aResultOnALimitIsInsideIt() {
        daily("1", 5.2, 4.8, 5.21);
        assertThat(flagged(ControlRule.ONE_2S, List.of(fixed("1", "", "", null, 5, 0.1))))
                .isEqualTo("2");
    }

    @Test
    void theLimitsOfALotComeFirstThenThoseOfAnAnalyserThenTheNewest() {
        add("1", "A", "L", 0, 0, false);
        add("1", "A", "M", 0, 0, false);
        add("1", "B", "M", 0, 0, false);
        add("1", "B", "M", 1440, 0, false);
        add("2", "B", "M", 1440, 7, false);
        List<FixedLimits> limits = List.of(
                fixed("1", "", "", LocalDate.of(2025, 1, 2), 4, 1),
                fixed("1", "", "", null, 3, 1),
                fixed("1", "A", "", null, 2, 1),
                fixed("1", "", "L", null, 1, 1));
        assertThat(ControlCharts.of(results, limits, Set.of()).points())
                .extracting(point -> point.limits().mean())
                .containsExactly(1.0, 2.0, 3.0, 4.0, 7.0);
    }

    /** Ten results each of 4.9 and 5.1 have an SD of 0.1 × √(20 / 19). */
    @Test
    void establishedLimitsLeaveOutAGrossErrorAndNeedTwentyResults() {
        IntStream.range(0, 19).forEach(i -> daily("1", i % 2 == 0 ? 4.9 : 5.1));
        daily("1", 50);
        assertThat(flagged(ControlRule.ONE_3S, List.of())).isEmpty();
        daily("1", 5.1);
        assertThat(flagged(ControlRule.ONE_3S, List.of())).isEqualTo("19");
        Limits limits =
                ControlCharts.of(results, List.of(), Set.of()).points().get(0).limits();
        assertThat(limits.mean()).isCloseTo(5, within(1e-12));
        assertThat(limits.sd()).isCloseTo(0.1 * Math.sqrt(20 / 19.0), within(1e-12));
    }

    private List<GrossError> suspects() {
        return ControlCharts.of(results, List.of(), Set.of()).suspects();
    }

    @Test
    void aGrossErrorIsNamedForItsLikelyCause() {
        IntStream.range(0, 30).forEach(i -> daily("1", 4.9 + i % 3 / 10.0));
        IntStream.range(0, 30).forEach(i -> daily("2", 17.7 + i % 3 * 0.3));
        daily("1", 0.51, 18.1, 5, 7, 5.4);
        assertThat(suspects())
                .extracting(one -> one.result().value(), GrossError::factor, GrossError::level)
                .containsExactly(tuple(0.51, 10.0, null), tuple(18.1, null, "2"), tuple(7.0, null, null));
    }

    @Test
    void neitherCoarseRoundingNorAShiftIsAGrossError() {
        IntStream.range(0, 100).forEach(i -> daily("1", i == 7 ? 142 : 140));
        IntStream.range(0, 100).forEach(i -> daily("2", (i < 80 ? 5 : 7) + i % 3 / 10.0));
        assertThat(suspects()).isEmpty();
        daily("1", 1400);
        assertThat(suspects()).extracting(GrossError::factor).containsExactly(0.1);
    }

    @ParameterizedTest
    @CsvSource({"5, 0.5, 1", "1, 0.1 1 6, 2", "100, 90 100 110, 0", "5.551, 5.495 5.551 5.606, 0", "1, 2 1 0 1 2, 0"})
    void amongEqualResultsOneStepIsNoGrossError(double usual, String others, int expected) {
        IntStream.range(0, 28).forEach(i -> daily("1", usual));
        daily("1", numbers(others));
        assertThat(suspects()).hasSize(expected);
    }

    @Test
    void scatteredBlundersAreSuspectedAndARowOfThemIsAShift() {
        IntStream.range(0, 60).forEach(i -> daily("1", i == 10 ? 555 : i == 30 ? 0 : i == 50 ? 150 : 99 + i % 3));
        IntStream.range(0, 60).forEach(i -> daily("2", (i < 56 ? 120 : 100) + i % 3));
        assertThat(suspects()).extracting(one -> one.result().value()).containsExactly(555.0, 0.0, 150.0);
    }

    /** Of normal results, 0.27 % lie beyond 3 SD, and two in a thousand million beyond 6. */
    @Test
    void normalResultsRaiseNoSuspicion() {
        Random random = new Random(15_189);
        for (int level = 0; level < 100; level++) {
            daily(
                    "L" + level,
                    random.doubles(300).map(any -> 100 + random.nextGaussian()).toArray());
        }
        assertThat(suspects()).isEmpty();
        assertThat(flagged(ControlRule.ONE_3S, List.of()).split(" ")).hasSizeBetween(50, 110);
    }
}
