package org.plusminus.metrology.topdown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UncertaintyProfileTest {
    private static final UncertaintyProfile PROFILE = new UncertaintyProfile(List.of(
            new UncertaintyProfile.Point(2, 0.1),
            new UncertaintyProfile.Point(10, 0.3),
            new UncertaintyProfile.Point(20, 0.4)));

    /** By hand: absolute below the levels, a straight line between them, relative above them. */
    @ParameterizedTest
    @CsvSource({"0, 0.1", "2, 0.1", "6, 0.2", "10, 0.3", "15, 0.35", "20, 0.4", "50, 1"})
    void betweenAndBeyondTheLevels(double value, double uc) {
        assertThat(PROFILE.at(value)).isCloseTo(uc, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource({"2, ''", "-2.01, warning", "2.99, warning", "3, action", "-3, action"})
    void theSignalsOfIso13528(double score, String signal) {
        assertThat(EqaScores.signal(score)).isEqualTo(signal);
    }
}
