package org.plusminus.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.plusminus.imports.options.ImportKind;

/** Small made-up files with the quirks of the real exports. */
public class LayoutsTest {
    public static final String SYSMEX = """
            Do not use items enclosed in [ ] for reports.
            Nickname,Analyzer ID,Date,Time,Sample No.,Patient ID,Patient Name,HGB(g/dL),HGB/M,[PLT-I(10^3/uL)],[PLT-I/M],WBC-BF(10^3/uL),WBC-BF/M
            XN-A,XN-10^1,09/08/2024,17:02:54,     QC-41351102,   , ,11.2,,234,,    ,
            XN-A,XN-10^1,13/08/2024,08:00:00,         9900417,PID-9900417,SECRET NAME,9.87,,150,,    ,
            Do not use items enclosed in [ ] for reports.
            Nickname,Analyzer ID,Date,Time,Sample No.,Patient ID,Patient Name,HGB(g/dL),HGB/M,[PLT-I(10^3/uL)],[PLT-I/M],WBC-BF(10^3/uL),WBC-BF/M
            XN-A,XN-10^1,14/08/2024,08:00:00,     QC-41341301,   , ,----,,,,0.075,*
            """;

    private static final String PATIENT = "NO_CONTROL of patients, or not marked as controls";
    private static final String[] FIELDS = {
        "time", "measurand", "level", "control_lot", "analyser", "unit", "value", "status"
    };

    @Test
    void sysmexXn() {
        assertThat(Sample.of(SYSMEX).read(FIELDS))
                .containsExactly(
                        "2024-08-09 17:02:54|HGB|1102|4135|XN-A|g/dL|11.2|",
                        "2024-08-09 17:02:54|WBC-BF|1102|4135|XN-A|10^3/uL||",
                        PATIENT,
                        "2024-08-14 08:00|HGB|1301|4134|XN-A|g/dL||",
                        "2024-08-14 08:00|WBC-BF|1301|4134|XN-A|10^3/uL|0.075|*");
    }

    @Test
    void aFileThatCarriesPatientsCannotBeReadAsAnotherKind() {
        assertThat(Sample.of(SYSMEX).as(ImportKind.CRM_RESULTS).refusal().message())
                .contains("Sysmex XN");
    }

    @Test
    void middleware() {
        Sample file = Sample.of("""
                Location;Instrument;Test;Control;QC status;Multi-rule QC;Review;Result;Target value;SD;Date;R1 lot;Control lot;Notifications;Unit
                X;A1;S-Alb;Level 1;OK;OK;Accepted;41.490;42.000;0.930;02/01/2026 07:30:00;811;405;N|Normal;
                X;A1;S-Alb;Level 1;Failed;1-3s;Rejected;45.120;42.000;0.930;13/01/2026 07:30:00;811;405;N|Normal;
                """);

        assertThat(file.read(FIELDS))
                .containsExactly(
                        "2026-01-02 07:30|S-Alb|Level 1|405|A1||41.49|",
                        "2026-01-13 07:30|S-Alb|Level 1|405|A1||45.12|Rejected, Failed, 1-3s");
    }

    @Test
    void proBioQual() throws IOException {
        String text = """
                Code Ana;Analyte;Anonymat;Controle;Unite;Resultat;Effectif pairs;Cible pairs;ET pairs;Effectif ens;Cible ens;ET ens;Date;Opérateur
                FI;Fibrinogène;77A;25HA01;g/L;2,91;27;3,018;0,142;832;3,106;0,239;16/04/2025;X
                FI;Fibrinogène;77A;25HA02;g/L;1,5;;;;800;1,62;0,11;14/05/2025;X
                TT;Témoin TCA;77A;25HA02;sec.;23,9;12;0,0;0,0;;;;14/05/2025;X
                C;Conclusion;77A;25HT01;;NEGATIF;;NEGATIF;0,0;;2,0;0,0;19/03/2025;X
                """;
        Sample file = new Sample((text.replace('\n', '\r') + "\u001a").getBytes("windows-1252"), ImportKind.EQA, "");
        String[] fields = {
            "date", "measurand", "sample", "analyser", "value", "assigned_value", "peer_sd", "peer_count", "target_type"
        };

        assertThat(file.read(fields))
                .satisfiesExactly(
                        row -> assertThat(row).isEqualTo("2025-04-16|Fibrinogène|25HA01|77A|2.91|3.018|0.142|27|peer"),
                        row -> assertThat(row)
                                .isEqualTo("2025-05-14|Fibrinogène|25HA02|77A|1.5|1.62|0.11|800|all-methods"),
                        row -> assertThat(row).isEqualTo("SKIPPED without a target from the provider"),
                        row -> assertThat(row).startsWith("INVALID In column 6 “Resultat”: “NEGATIF” is a word"));
        assertThat(file.with("targets=all-methods").read(fields).get(0)).endsWith("3.106|0.239|832|all-methods");
    }

    @Test
    void proBioQualsListWithTargets() {
        Sample file = Sample.of("""
                Analyte;Echantillon;Opérateur;Résultat;Unité;Analyseur_Nom;Code_ANSM;Pairs_Effectif;Pairs_Cible;Ens_Effectif;Ens_Cible
                Facteur X;25A;=;83;%;Poste 1;X;20;80;200;81
                Facteur X;25B;=;52;%;Poste 1;X;;/;190;51
                Facteur X;25C;<;10;%;Poste 1;X;20;8;190;9
                """).as(ImportKind.EQA).with("fixed.date=2025-06-30");
        assertThat(file.read("sample", "analyser", "value", "assigned_value", "peer_count", "target_type"))
                .containsExactly(
                        "25A|Poste 1|83|80|20|peer",
                        "25B|Poste 1|52|51|190|all-methods",
                        "INVALID In column 4 “Résultat”: “10” has < in column 3 “Opérateur”: it is a limit and not a measured value.");
    }

    @Test
    void unityPoints() {
        assertThat(Sample.of("Point|202501130730|1|2|999|3370|28|22|0900|0006|93|6|xy|||5.125|\r\nPoint|202501140730|1")
                        .read(FIELDS))
                .containsExactly(
                        "2025-01-13 07:30|Unity analyte 28 method 22 reagent 6 temperature 6|2|3370|Unity lab 999 instrument 0900|Unity unit 93|5.125|",
                        "INVALID The line is not a Point record of 16 fields, as Unity writes one for each result. Export the file again, or skip this row.");
    }

    @Test
    void massHunter() {
        String table = """
                Sample,,,,,Cortisol Results,,Cortisol D4 (ISTD) Results,
                Name,Data File,Type,Level,Acq. Date-Time,Area,Final Conc.,Area,Final Conc.
                S1,S1.d,Sample,,26/11/2024 3:05 pm,100,250,90,1
                Q1,Q1.d,QC,Low,26/11/2024 6:47 pm,55,1.425,91,1
                """;

        assertThat(Sample.of(table).read("time", "measurand", "level", "value"))
                .containsExactly(PATIENT, "2024-11-26 18:47|Cortisol|Low|1.425");
        assertThat(Sample.of(table.replace("Final Conc.", "RT")).refusal().message())
                .contains("no measured concentration");
    }
}
