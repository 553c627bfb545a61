package org.plusminus.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.imports.options.ImportKind;

/** Made-up messages, in the shapes of the standard and of the makers' public drivers. Times are shown as Berlin's. */
class Hl7Test {
    private static final String PATIENT = "NO_CONTROL of patients, or not marked as controls";
    private static final String HEADER = "MSH|^~\\&|AN||LIS||20250301080000||%s|1|%s|2.5.1";
    private static final String CONTROL =
            HEADER.formatted("OUL^R22", "P") + "\rSPM|1|L1|||||||||Q\rOBR|1\rOBX|1|NM|GLU||5.5|mmol/L|||||F";
    private static final String OF_PATIENT =
            HEADER.formatted("ORU^R01", "P") + "\rOBR|1||S77\rOBX|1|NM|GLU||17.3|mmol/L|||||F\r";

    private static Sample message(String type, String processing, String... segments) {
        return Sample.of(HEADER.formatted(type, processing) + "\r" + String.join("\r", segments) + "\r");
    }

    @Test
    void hl7WithTheSpecimenBeforeItsResults() {
        Sample file = Sample.of("""
                \u000bMSH|^~\\&|analyser||Host||20250701193219+0900||OUL^R22^OUL_R22|1|P|2.5.1
                SPM|1|391&CONTROL||""|||||||Q^^HL70369
                SAC|||391^CONTROL|||||||7049
                INV|391^PCCC1^99X|OK|CO^^HL70384
                OBR|1|""||340^^99X
                OBX|1|NM|340^Ca \\T\\ Mg^99X|1|9.025|mg/dL^^99X||H|||F|||||USER||c303^X~24V5^X|20250701192446
                INV|3401|OK|R1|5|1|12||||||20260531||||8611
                OBX|5|NM|QC_TARGET^QC_TARGET^99X^S_OTHER|1|8.78|mg/dL||N|||F
                OBR|2|""||411^^99X
                OBX|1|SN|411^CRP|1|<^0.6|mg/L||N|||F
                \u001c
                \u000bMSH|^~\\&|analyser||Host||20250701193300||OUL^R22|2|P|2.5.1
                PID|||4711||SECRET^NAME
                SPM|1|4711||SER|||||||P
                OBR|1|""||340^^99X
                OBX|1|NM|340^Ca|1|9.9|mg/dL||N|||F
                """.replace('\n', '\r'));

        assertThat(file.read(
                        "time",
                        "measurand",
                        "level",
                        "control_lot",
                        "analyser",
                        "reagent_lot",
                        "unit",
                        "value",
                        "status"))
                .satisfiesExactly(
                        row -> assertThat(row)
                                .isEqualTo("2025-07-01 12:24:46|Ca & Mg|PCCC1|7049|c303 24V5|8611|mg/dL|9.025|H"),
                        row -> assertThat(row).contains("“<0.6” is a limit"),
                        row -> assertThat(row).isEqualTo(PATIENT));
    }

    @Test
    void hl7WithTheSpecimenAfterItsResults() {
        Sample file = Sample.of("""
                MSH|^~\\&|analyser||Host||20250701193219||ORU^R01|1|P|2.5
                OBR|1||A1||||20250701080000
                OBX|1|NM|GLU||5.1|mmol/L|||||F
                SPM|1|Level 1|||||||||Q
                OBX|1|NM|VOLUME||2|mL|||||F
                OBR|2||4711||||20250701080100
                OBX|1|NM|GLU||9.9|mmol/L|||||F
                """);

        assertThat(file.read("time", "measurand", "level", "value"))
                .containsExactly("2025-07-01 08:00|GLU|Level 1|5.1", PATIENT);
    }

    @Test
    void hl7WithPreliminaryAndUntypedResults() {
        Sample file = Sample.of("""
                MSH|^~\\&|analyser||Host||20250701193219||ORU^R01|1|Q|2.3.1
                OBR|1||A1||||20250701080000
                OBX|1|IS|05001^Qc Level||H
                OBX|2|NM|GLU||51||||||P
                OBX|3|TX|RDW_SD||47.5||||||F
                MSH|^~\\&|analyser||Host||20250701193219||OUL^R22|2|Q|2.5
                SPM|1|4711|||||||||P
                OBR|1
                OBX|1|NM|GLU||9.9||||||F
                """);

        assertThat(file.read("measurand", "level", "value"))
                .containsExactly(
                        "SKIPPED that the analyser marks as preliminary or not done", "RDW_SD|H|47.5", PATIENT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\r\n2025-03-01 08:05:00 RX ", "\r\u001c\r\u000b", "<CR><FS><CR>\n[08:05] <VT>"})
    void aPatientsMessageNeverJoinsTheControlBeforeIt(String between) {
        assertThat(Sample.of(CONTROL + between + OF_PATIENT).read("value")).containsExactly("5.5", PATIENT);
    }

    @Test
    void norDoesOneThatHasLostItsHeader() {
        assertThat(Sample.of(CONTROL + "\r" + OF_PATIENT.substring(2)).read("value"))
                .containsExactly("5.5", "SKIPPED whose message has lost its header");
        assertThat(Sample.of(CONTROL + "\rPID|1||4711" + OF_PATIENT.substring(OF_PATIENT.indexOf('\r')))
                        .read("value"))
                .containsExactly("5.5", PATIENT);
    }

    @Test
    void norOneAfterALogsOwnLineOrFromAnotherPort() {
        assertThat(Sample.of(CONTROL + "\rERROR timeout" + OF_PATIENT.substring(OF_PATIENT.indexOf('\r')))
                        .read("value"))
                .containsExactly("5.5", "SKIPPED whose message has lost its header");
        String mixed = "[COM2] " + HEADER.formatted("ORU^R01", "P") + "\r" + CONTROL.replaceAll("(?m)^", "[COM1] ")
                + "\r[COM2] OBX|1|NM|GLU||17.3|mmol/L|||||F\r";
        assertThat(Sample.of(mixed).read("value"))
                .containsExactlyInAnyOrder("5.5", "SKIPPED whose message has lost its header");
    }

    @Test
    void aLogsTimeIsNoPartOfTheFieldBeforeIt() {
        assertThat(Sample.of(CONTROL.replace("|F", "|P") + "2025-03-01 08:05:00 RX " + OF_PATIENT)
                        .read("value")
                        .get(0))
                .contains("preliminary");
    }

    @Test
    void aValueMayHaveComponents() {
        assertThat(Sample.of(CONTROL.replace("5.5", "1^234.5")).read("value")).containsExactly("234.5");
        assertThat(Sample.of(CONTROL.replace("5.5", "5.5~5.7")).read("value").get(0))
                .startsWith("INVALID");
    }

    @Test
    void aLogMayPutItsTimeBeforeEverySegment() {
        assertThat(Sample.of(CONTROL.replaceAll("(?m)^", "08:00:01 [in] ")).read("level", "value"))
                .containsExactly("L1|5.5");
    }

    @ParameterizedTest
    @CsvSource({
        "P, PID|1||4711",
        "Q, PID|1||4711||Surname^Name",
        "Q, PID|1||4711||||19700101",
        "Q, PID|1|||||||F",
        "Q, PID|1||||||20250210",
        "Q, OBR|1|||00001^Automated Count^99MRC",
        "Q, PV1|1|I|Ward 3",
        "Q, OBR|1||||||||||||||^^^^^^P"
    })
    void evidenceOfAPatientOutweighsThatOfAControl(String processing, String segment) {
        assertThat(message(
                                "OUL^R22",
                                processing,
                                segment,
                                "SPM|1|L1|||||||||Q",
                                segment.startsWith("OBR") ? segment : "OBR|1",
                                "OBX|1|NM|GLU||5.5")
                        .read("value"))
                .containsExactly(PATIENT);
    }

    @Test
    void inOulR24TheResultsFollowTheirSpecimen() {
        Sample file = message(
                "OUL^R24",
                "P",
                "OBR|1",
                "SPM|1|L1|||||||||Q",
                "OBX|1|NM|VOLUME||2",
                "SAC|||c|||||||LOT7",
                "OBX|1|NM|GLU||5.5",
                "OBR|2",
                "SPM|1|L2|||||||||Q",
                "OBX|1|NM|GLU||15.5",
                "OBR|3",
                "SPM|1|4711|||||||||P",
                "OBX|1|NM|GLU||9.9");
        assertThat(file.read("measurand", "level", "control_lot", "value"))
                .containsExactly("GLU|L1|LOT7|5.5", "GLU|L2||15.5", PATIENT);
    }

    @ParameterizedTest
    @CsvSource({
        "8859/2, ISO-8859-2, Żelazo",
        "8859/9, ISO-8859-9, Şeker",
        "GB 18030-2000, GB18030, 葡萄糖",
        "8859/1, UTF-8, Créatinine",
        "UNICODE UTF-8, windows-1252, Créatinine"
    })
    void theCharacterSetIsThatOfTheHeaderUnlessTheBytesSayOtherwise(String declared, String actual, String name) {
        byte[] bytes = CONTROL.replace("2.5.1", "2.5.1||||||" + declared)
                .replace("GLU", name)
                .getBytes(Charset.forName(actual));
        assertThat(new Sample(bytes, ImportKind.IQC, "").read("measurand")).containsExactly(name);
    }

    @Test
    void escapes() {
        assertThat(Sample.of(CONTROL.replace("GLU", "Cr\\XC3\\\\XA9\\at \\F\\ U")
                                .replace("mmol/L", "10\\S\\9/L"))
                        .read("measurand", "unit"))
                .containsExactly("Créat | U|10^9/L");
    }

    @Test
    void mindraysHaematologyHasItsLotInPid3AndSendsAveragesToo() {
        Sample file = message(
                "ORU^R01",
                "Q",
                Stream.of("00006^XR QCR", "00008^XR QCR Mean", "00005^XB QCR")
                        .map(
                                kind -> "PID|1||HC25N||||20251231000000\rOBR|1||4|" + kind
                                        + "^99MRC\rOBX|1|IS|05001^Qc Level^99MRC||M\rOBX|2|NM|6690-2^WBC^LN||7.02\rOBX|3|NM|15010^WBC Histogram. Left Line^99MRC||12")
                        .toArray(String[]::new));
        assertThat(file.read("measurand", "level", "control_lot", "value"))
                .containsExactly(
                        "WBC|M|HC25N|7.02",
                        "SKIPPED that are means of a control's runs",
                        "SKIPPED that are averages of patients' results (X-B)");
    }

    @Test
    void mindraysChemistryHasItsControlsInTheOrder() {
        Sample file = Sample.of(
                "MSH|^~\\&|||||20250310081500||ORU^R01|1|P|2.3.1||||2||ASCII\rOBR|1|12|ALT|^|0||20250310080000||||2|3^4|N^P|8841^8842||0|L^H|39^120|2^5|38.2^118.5|U/L\r");
        assertThat(file.read("time", "measurand", "level", "control_lot", "unit", "value"))
                .containsExactly("2025-03-10 08:00|ALT|N L|8841|U/L|38.2", "2025-03-10 08:00|ALT|P H|8842|U/L|118.5");
    }

    @Test
    void aResultThatIsCutOffIsInvalid() {
        assertThat(Sample.of(CONTROL + "\rOBX|2|NM|NA||14").read("value").get(1))
                .contains("ends in the middle");
    }
}
