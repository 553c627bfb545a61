package org.plusminus.imports.layouts;

import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plusminus.imports.files.Cell;
import org.plusminus.imports.files.Row;
import org.plusminus.imports.files.Sheet;
import org.plusminus.imports.options.ImportKind;
import org.plusminus.imports.options.ImportOptions;
import org.plusminus.metrology.topdown.TargetType;
import org.plusminus.platform.input.NumberText;

/**
 * ProBioQual's export of EQA results. "Anonymat" is the analyser and "Controle" the sample. Each row has a target from
 * the peer group ("pairs") and one from all methods ("ens"); zeros stand for one that was not computed.
 */
final class ProBioQual implements Layout {
    /** The samples of cerebrospinal fluid, whose cells have the names of the blood count's. */
    private static final Pattern CEREBROSPINAL = Pattern.compile("[0-9]{2}BZ.*");

    private record Target(TargetType type, int value, int sd, int count, int z) {
        /** The export has "Cible pairs", and the list "Pairs_Cible". */
        static Target of(Table table, TargetType type, String group) {
            ToIntFunction<String> column =
                    name -> Math.max(table.indexOf(name + " " + group), table.indexOf(group + " " + name));
            return new Target(
                    type,
                    column.applyAsInt("Cible"),
                    column.applyAsInt("ET"),
                    column.applyAsInt("Effectif"),
                    column.applyAsInt("z score"));
        }

        boolean givenIn(Row row) {
            return !row.text(value).matches("[0,./]*") || !row.text(sd).matches("[0,./]*");
        }
    }

    @Override
    public String name() {
        return "ProBioQual EQA export";
    }

    @Override
    public ImportKind kind() {
        return ImportKind.EQA;
    }

    @Override
    public boolean recognises(Sheet sheet) {
        return withTargets(sheet).or(() -> withoutTargets(sheet)).isPresent();
    }

    @Override
    public boolean ordinaryToo() {
        return true;
    }

    private static Optional<Header> withTargets(Sheet sheet) {
        return Header.with(sheet, "Analyte", "Anonymat", "Controle", "Resultat", "Cible pairs")
                .or(() -> Header.with(sheet, "Analyte", "Echantillon", "Résultat", "Pairs_Cible"));
    }

    private static Optional<Header> withoutTargets(Sheet sheet) {
        return Header.with(sheet, "Analyte", "Echantillon", "Résultat", "Code_ANSM");
    }

    @Override
    public Table read(Sheet sheet, ImportOptions options) {
        Optional<Header> header = withTargets(sheet);
        if (header.isEmpty()) {
            return withoutTargets(sheet)
                    .orElseThrow()
                    .table("ProBioQual list of entered results", kind())
                    .noting(
                            "This list has the results as they were entered, with neither dates nor targets, so it gives no bias."
                                    + " Use ProBioQual's export that has the columns “Cible pairs” and “Date”.");
        }
        Table table = header.get()
                .table(name(), kind())
                .mapping("analyser", "Anonymat")
                .mapping("sample", "Controle");
        Target peers = Target.of(table, TargetType.PEER, "pairs");
        Target all = Target.of(table, TargetType.ALL_METHODS, "ens");
        List<Target> order = options.targets() == TargetType.PEER ? List.of(peers, all) : List.of(all, peers);
        int result = table.indexOf("Resultat");
        int analyte = table.indexOf("Analyte");
        int sample = Math.max(table.indexOf("Controle"), table.indexOf("Echantillon"));
        return table.extended(
                        name(),
                        List.of("measurand", "scheme", "target_type", "assigned_value", "peer_sd", "peer_count", "z"),
                        row -> {
                            Optional<Target> given = order.stream()
                                    .filter(one -> one.givenIn(row))
                                    .findFirst();
                            if (given.isEmpty() && NumberText.isNumber(row.text(result))) {
                                return Stream.of(Row.notData(
                                        row.line(), Row.Standing.SKIPPED, "without a target from the provider"));
                            }
                            Target target = given.orElse(peers);
                            return Stream.of(row.extended(
                                    table.columns().size(),
                                    CEREBROSPINAL.matcher(row.text(sample)).matches()
                                            ? Cell.of(row.text(analyte) + " (LCR)")
                                            : row.cell(analyte),
                                    Cell.of("ProBioQual"),
                                    Cell.of(target.type.code()),
                                    row.cell(target.value),
                                    row.cell(target.sd),
                                    row.cell(target.count),
                                    row.cell(target.z)));
                        })
                .noting(
                        options.targets() == TargetType.PEER
                                ? "Each result is compared with its peer group's target, and with that of all methods only where it has none."
                                : "Each result is compared with the target of all methods, and with its peer group's only where it has none.");
    }
}
