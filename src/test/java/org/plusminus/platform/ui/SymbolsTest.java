package org.plusminus.platform.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.plusminus.platform.input.Bundled;

class SymbolsTest {
    @Test
    void everySymbolOfTheLegendsGetsItsSubscript() {
        assertThat(Bundled.rows("/words/symbols.csv").stream().map(row -> row.raw("symbol")))
                .filteredOn(symbol -> symbol.contains("_"))
                .isNotEmpty()
                .allSatisfy(symbol -> assertThat(Symbols.marked(symbol))
                        .endsWith(">" + symbol.replace("_", "<sub>") + "</sub></abbr>"));
    }

    @Test
    void otherTextStaysText() {
        assertThat(Symbols.marked("<b>menu_cal & u_calibrator</b>"))
                .isEqualTo("&lt;b&gt;menu_cal &amp; u_calibrator&lt;/b&gt;");
    }
}
