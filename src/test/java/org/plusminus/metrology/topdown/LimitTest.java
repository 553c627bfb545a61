package org.plusminus.metrology.topdown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LimitTest {
    @Test
    void eachKind() {
        assertThat(new Limit.Stated(LimitKind.EXPANDED, 10.0, null).at(-50)).isEqualTo(5);
        assertThat(new Limit.Stated(LimitKind.STANDARD, 10.0, null).at(50)).isEqualTo(10);
        assertThat(new Limit.Stated(LimitKind.RMS_ERROR, 11.5, null).at(200)).isEqualTo(23);
        assertThat(new Limit.Stated(LimitKind.TOTAL_ERROR, 8.0, 6.0).at(50)).isEqualTo(6);
        assertThat(new Limit.Stated(LimitKind.TOTAL_ERROR, 8.0, 6.0).at(100)).isEqualTo(8);
        assertThat(new Limit.CvAndBias(15, 15).at(100)).isCloseTo(21.2, within(0.05));
        assertThat(Stream.of(Tier.values()).map(tier -> new Limit.BiologicalVariation(8, tier).at(100)))
                .containsExactly(4.0, 8.0, 12.0);
    }

    @Test
    void theNewestInForceWhoseRangeHoldsTheMeanCounts() {
        Limit limit = new Limit.Stated(LimitKind.EXPANDED, 1.0, null);
        LocalDate day = LocalDate.of(2025, 6, 1);
        List<Requirement> stored = List.of(
                new Requirement(limit, "low", null, 34.0, day),
                new Requirement(limit, "undated", null, null, null),
                new Requirement(limit, "high", 34.0, null, day),
                new Requirement(limit, "future", null, null, day.plusDays(1)));

        assertThat(Requirement.applicable(stored, day, 33.9))
                .extracting(Requirement::source)
                .containsExactly("low", "undated");
        assertThat(Requirement.applicable(stored, day, 34))
                .extracting(Requirement::source)
                .containsExactly("high", "undated");
    }

    @Test
    void theVerdictUsesTwoWhateverKIsSet() {
        Assessment assessment = new Assessment(Combination.of(3, 4.0, null, false), 100, 3, 10.0);

        assertThat(assessment.expanded()).isEqualTo(15);
        assertThat(assessment.verdict()).isEqualTo(Verdict.ACCEPTABLE);
    }

    @Test
    void aBiasOfExactlyTwiceItsUncertaintyIsNotSignificant() {
        assertThat(new Bias(0.1 + 0.2, 0.15, 0).significant()).isFalse();
        assertThat(new Bias(-0.301, 0.15, 0).significant()).isTrue();
    }
}
