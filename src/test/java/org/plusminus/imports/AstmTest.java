package org.plusminus.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up messages, in the shapes of the standard and of the makers' public drivers. */
class AstmTest {
    private static final String PATIENT = "NO_CONTROL of patients, or not marked as controls";
    private static final String HEADER = "H|\\^&|||AN|||||||P|1|20250301080000";
    private static final String ORDER = "O|1|L1||^^^X|||||||Q";

    private static String result(String test, String value, String status) {
        return "R|1|" + test + "|" + value + "|mmol/L||N||" + status + "||||20250301080000";
    }

    private static Sample bare(String... records) {
        return Sample.of(String.join("\r", records) + "\rL|1|N\r");
    }

    /** E1381: the sum of the bytes after STX, modulo 256. That of frame 2 with P|1 is 3F, as in the makers' manuals. */
    private static String frame(int number, String text, boolean last) {
        String content = number + text + (last ? "\r\3" : "\27");
        return "\2" + content + "%02X\r\n".formatted(content.chars().sum() % 256);
    }

    @Test
    void framesWithARecordCutInTwoAndAPartSentTwice() {
        assertThat(frame(2, "P|1", true)).endsWith("3F\r\n");
        String part = frame(3, "R|1|^^^PLT^777-3|30", false);
        String text = frame(1, "H|\\^&|||H5^910^2.2|||||||Q|LIS2-A2|20230329110749", true)
                + frame(
                        2,
                        "P|1\rO|1|PX440N||^^^DIF|R|20230329110631|||||||||CTRL^^CTRL MEDIUM\rC|1|I|CONTROL_FAILED^^PLT_ABOVE_TOLERANCE|I",
                        true)
                + part
                + part
                + frame(4, "8|10E3/uL|231 - 291|N||F||||20230329110632", true);
        for (String saved : List.of(
                text,
                text.replace("\r\3", "\r\n\3"),
                text.replace("\2", "08:00 <STX>").replace("\r\3", "<CR><ETX>").replace("\27", "<ETB>"))) {
            assertThat(Sample.of(saved)
                            .read("time", "measurand", "level", "control_lot", "analyser", "unit", "value", "status"))
                    .containsExactly(
                            "2023-03-29 11:06:32|PLT|CTRL MEDIUM|PX440N|H5 910|10E3/uL|308|CONTROL_FAILED PLT_ABOVE_TOLERANCE");
        }
    }

    @Test
    void aDamagedFrameCountsOnlyAsItIsSentAgain() {
        String start = frame(1, HEADER, true) + frame(2, ORDER, true);
        String good = frame(3, result("^^^GLU", "5.5", "F"), true);
        assertThat(Sample.of(start + good.replace("5.5", "7.5") + "\25" + good).read("value"))
                .containsExactly("5.5");
        for (String dropped : List.of("\2", "[\2\3]")) {
            assertThat(Sample.of((start + good.replace("5.5", "7.5") + "\25" + good).replaceAll(dropped, ""))
                            .read("value"))
                    .containsExactly("5.5");
        }
        assertThat(Sample.of(start + good.substring(0, 15) + good).read("value"))
                .containsExactly("5.5");
        assertThat(Sample.of(start + good.replace("5.5", "7.5") + frame(4, "L|1", true))
                        .read("value"))
                .singleElement()
                .asString()
                .contains("INVALID", "checksum");
    }

    @Test
    void whatFollowsALostOrderIsNobodysControl() {
        String text = frame(1, HEADER, true)
                + frame(2, ORDER, true)
                + frame(3, "O|2|4711", true).replace("47", "48")
                + frame(4, result("^^^GLU", "17.3", "F"), true);
        assertThat(Sample.of(text).read("value")).contains(PATIENT).doesNotContain("17.3");
        assertThat(Sample.of(frame(1, HEADER, true)
                                + frame(2, ORDER, true)
                                + frame(5, result("^^^GLU", "17.3", "F"), true))
                        .read("value"))
                .containsExactly(PATIENT);
        assertThat(Sample.of(frame(1, HEADER, true) + frame(2, ORDER, true)
                                + frame(3, result("^^^GLU", "5.5", "F"), true) + "\4"
                                + frame(3, result("^^^GLU", "17.3", "F"), true))
                        .read("value"))
                .containsExactly("5.5", "SKIPPED whose message has lost its header");
        assertThat(bare(HEADER.replace("|P|", "|Q|"), "L|1|N", "O|1|4711", result("^^^GLU", "17.3", "F"))
                        .read("value"))
                .containsExactly("SKIPPED whose message has lost its header");
    }

    @Test
    void bareAstmWithAControlAmongPatients() {
        Sample file = Sample.of("""
                H|\\^&|||c311|||||||P|1|20250113080000
                P|1
                O|1|PNU||^^^717|R||||||Q
                R|1|^^^717/1|5,125|mmol/L||N||F||||20250113073000
                P|2||4711||SECRET^NAME
                O|1|4711||^^^717|R||||||N
                R|1|^^^717/1|9.9|mmol/L||H||F||||20250113073100
                L|1|N
                """);

        assertThat(file.read("time", "measurand", "level", "value"))
                .containsExactly("2025-01-13 07:30|717|PNU|5.125", PATIENT);
    }

    @Test
    void aPatientOutweighsTheActionCodeAndAMissingLineEndHidesNoHeader() {
        assertThat(bare(HEADER, "P|1||4711||Surname^Name", ORDER, result("^^^GLU", "17.3", "F"))
                        .read("value"))
                .containsExactly(PATIENT);
        assertThat(bare(
                                HEADER.replace("|P|", "|Q|"),
                                "O|1|L1",
                                result("^^^GLU", "5.5", "F"),
                                "L|1|N" + HEADER,
                                "O|1|4711",
                                result("^^^GLU", "17.3", "F"))
                        .read("value"))
                .containsExactly("5.5", PATIENT);
    }

    @ParameterizedTest
    @CsvSource({
        "1^234.5, 234.5",
        "-1^0.303, 0.303",
        "1.26^, 1.26",
        "^21.1, 21.1",
        "2.8^RAW, 2.8",
        "POSITIVE^21.1, 21.1",
        "5^1.2, INVALID",
        "<^0.5, INVALID",
        "PNG&R&plots&R&p1.PNG, SKIPPED",
        "++++, SKIPPED"
    })
    void theValueIsTheOneNumberThatIsMeasured(String sent, String read) {
        assertThat(bare(HEADER, ORDER, result("^^^A", sent, "F"))
                        .read("value")
                        .get(0)
                        .split(" ")[0])
                .isEqualTo(read);
    }

    @ParameterizedTest
    @CsvSource({
        "^^^717/1, 717||",
        "^^^^WBC^1, WBC||",
        "^^^MCV^787-2, MCV||",
        "^Panel^^Kit^^^geneA1^Ct, Panel Kit geneA1 Ct||",
        "^^^Na&S&K, Na^K||",
        "^^^0241^FT4^UNDILUTED^P^11223UI00^00417^70511^F, 0241 FT4 UNDILUTED P F|70511|11223UI00",
        "^^^HIV^HIV1ml^48A1^0042^C771^F, HIV HIV1ml F|C771|48A1"
    })
    void theTestAndItsLots(String sent, String read) {
        assertThat(bare(HEADER, ORDER, result(sent, "5", "F")).read("measurand", "control_lot", "reagent_lot"))
                .containsExactly(read);
    }

    @ParameterizedTest
    @CsvSource({
        "|^^   QC-73121102^B, 1102|7312",
        "QC-73121102|, 1102|7312",
        "|^^3^B, 3|",
        "|PCCC1^123456^5, PCCC1|123456",
        "PNU^123456|0^5032^1^^QC^SC, PNU|123456",
        "30001|0^PCCC2^1^^QC^SC, PCCC2|",
        "1234|1234^B210^1, 1234|",
        "|^^BACKGROUNDCHECK^A, 'SKIPPED of background checks, blanks or averages of patients'"
    })
    void theControlIsNamedInField3Or4(String sent, String read) {
        assertThat(bare(HEADER, ORDER.replace("L1|", sent), result("^^^A", "5", "F"))
                        .read("level", "control_lot"))
                .containsExactly(read);
    }

    @ParameterizedTest
    @CsvSource({
        "XN-10^00-07^31001^^^^063, XN-10 31001",
        "ARCHITECT^3.10^5550001^H1P1O1R1, ARCHITECT 5550001",
        "H500^910YO28^2.2.2.2b, H500 910YO28",
        "c111^Roche^c111^4.2.2.1730^1^12345, c111 12345",
        "Cycler^4.1, Cycler 4.1"
    })
    void theAnalyserIsItsModelAndSerialNumber(String sent, String read) {
        assertThat(bare(HEADER.replace("AN", sent), ORDER, result("^^^A", "5", "F"))
                        .read("analyser"))
                .containsExactly(read);
    }

    @ParameterizedTest
    @CsvSource({
        "P, SKIPPED that the analyser marks as preliminary or not done",
        "X, SKIPPED that the analyser marks as preliminary or not done",
        "W, 5|validity questionable",
        "R, 5|"
    })
    void theStatus(String status, String read) {
        assertThat(bare(HEADER, ORDER, result("^^^A", "5", status)).read("value", "status"))
                .containsExactly(read);
    }

    @ParameterizedTest
    @ValueSource(strings = {"H|\\^&", "H|@^\\|||AN", "2025-03-01 08:00 RX 1H|\\^&|"})
    void headers(String header) {
        assertThat(bare(header, ORDER, result("^^^A", "5", "F")).read("measurand", "value"))
                .containsExactly("A|5");
    }

    @Test
    void aLogThatHasDroppedTheStartOfItsFrames() {
        String text = frame(1, HEADER, true)
                + frame(2, ORDER, true)
                + frame(3, "R|1|^^^PLT|30", false)
                + frame(4, "8|10E3/uL", true);
        assertThat(Sample.of(text.replace("\2", "")).read("value")).containsExactly("308");
    }
}
