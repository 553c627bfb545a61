package org.plusminus.metrology.topdown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.plusminus.metrology.statistics.Moments;

/** The expected values are NumPy's, from the nine raw values. */
class ImprecisionTest {
    private static final List<IqcGroup> GROUPS = List.of(
            group("C1", "A", "R1", 5.0, 5.2, 5.1),
            group("C1", "B", "R2", 5.4, 5.6, 5.5, 5.7),
            group("C2", "A", "R2", 6.0, 6.4));

    private static IqcGroup group(String lot, String analyser, String reagent, double... values) {
        return new IqcGroup(lot, analyser, "", reagent, YearMonth.of(2025, 1), Moments.of(values));
    }

    @ParameterizedTest
    @CsvSource({
        "WITHIN_CONTROL_LOTS, 0.2664965443739662, 5.544444444444444, 7",
        "ALL_RESULTS,         0.4475240527365852, 5.544444444444444, 8",
        "WITHIN_REAGENT_LOTS, 0.1581138830084190, 5.544444444444444, 6",
        "ISO_20914,           0.3119161212035485, 5.7625,            7"
    })
    void eachPooling(Pooling pooling, double uRw, double mean, long degreesOfFreedom) {
        Imprecision imprecision = Imprecision.of(GROUPS, pooling);

        assertThat(imprecision.n()).isEqualTo(9);
        assertThat(imprecision.uRw()).isCloseTo(uRw, within(1e-12));
        assertThat(imprecision.mean()).isCloseTo(mean, within(1e-12));
        assertThat(imprecision.degreesOfFreedom()).isEqualTo(degreesOfFreedom);
    }

    @Test
    void isoLeavesOutGroupsOfOneResult() {
        List<IqcGroup> more = Stream.concat(
                        GROUPS.stream(), Stream.of(group("C2", "B", "R2", 9), group("C3", "A", "R2", 1)))
                .toList();

        assertThat(Imprecision.of(more, Pooling.ISO_20914).uRw()).isCloseTo(0.3119161212035485, within(1e-12));
    }

    @ParameterizedTest
    @EnumSource(value = Pooling.class, names = "ALL_RESULTS", mode = EnumSource.Mode.EXCLUDE)
    void lotsOfOneResultGiveNoImprecision(Pooling pooling) {
        assertThat(Imprecision.of(List.of(group("C1", "A", "", 5), group("C2", "A", "", 6)), pooling)
                        .uRw())
                .isNull();
    }

    /** Within the lots the squares sum to 0.41714 + 0.08, and within the analysers to 0.02 + 0.05 + 0.08. */
    @Test
    void shareOfTheAnalysers() {
        VarianceShares shares = VarianceShares.of(GROUPS, Imprecision.of(GROUPS, Pooling.WITHIN_CONTROL_LOTS));

        assertThat(shares.rest()).isCloseTo(0.15 / 0.49714285714, within(1e-9));
        assertThat(shares.analysers()).isCloseTo(1 - 0.15 / 0.49714285714, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(Pooling.class)
    void sharesSumToOne(Pooling pooling) {
        Random random = new Random(7);
        List<IqcGroup> groups = IntStream.range(0, 40)
                .mapToObj(i -> new IqcGroup(
                        "C" + i % 2,
                        "A" + i % 3,
                        "K" + i % 5,
                        "R" + i % 7,
                        YearMonth.of(2025, 1),
                        Moments.of(random.doubles(5).toArray())))
                .toList();

        VarianceShares shares = VarianceShares.of(groups, Imprecision.of(groups, pooling));

        assertThat(shares.controlLots()
                        + shares.analysers()
                        + shares.calibratorLots()
                        + shares.reagentLots()
                        + shares.rest())
                .isCloseTo(1, within(1e-12));
    }
}
