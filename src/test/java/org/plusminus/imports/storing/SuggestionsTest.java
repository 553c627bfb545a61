package org.plusminus.imports.storing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuggestionsTest {

    @ParameterizedTest
    @CsvSource({"%, LYMPH%", "G/L, LYMPH#"})
    void aShareIsNotACount(String unit, String meant) {
        List<Suggestions.Known> known =
                List.of(Suggestions.Known.of("LYMPH#", "10^3/uL"), Suggestions.Known.of("LYMPH%", "%"));
        assertThat(Suggestions.measurand(Suggestions.Known.of("Lymphocytes", unit), known))
                .contains(meant);
    }
}
