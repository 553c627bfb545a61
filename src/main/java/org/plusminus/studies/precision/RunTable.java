package org.plusminus.studies.precision;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plusminus.metrology.statistics.Groups;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.input.NumberText;
import org.plusminus.platform.input.Texts;
import org.plusminus.studies.frame.CellBlock;
import org.plusminus.studies.frame.Grid;

/** Finds the runs, the claims and the targets in a file or a pasted block. */
record RunTable(CellBlock block) {
    private static final String SD_OR_CV = "(cv|sd)?(in)?(percent)?";

    /** The headings of the table's first columns, in its order. */
    private static final List<String> OF_A_LEVEL = List.of(
            "level",
            "(claimed)?repeatability" + SD_OR_CV,
            "(claimed)?withinlab(oratory)?" + SD_OR_CV,
            "target(value)?",
            "(its|target)?u",
            "(its|target)?k",
            "(or)?peersd",
            "peers|peercount|laboratories");

    /** These name the level where no column is headed so. */
    private static final String MATERIAL = "material|control|pool";

    private static final String RESULT = "(results?|value)[0-9]*|resultsofonerun|rep(licate)?[0-9]+";
    private static final String RUN_IN_A_COLUMN = "(run|day)[0-9]+";
    private static final String PASSED_OVER = "sample(id)?|rep(licate)?|time|operator|comments?";

    /** Results under headings take the place of the typed rows. Claims alone are added to those, and so is a bare block, as one more level. */
    static List<List<String>> load(List<CellBlock> blocks, Form form) {
        boolean replacing = blocks.stream()
                .anyMatch(block -> block.column(RESULT) >= 0
                        || (block.column(RUN_IN_A_COLUMN) >= 0 && block.column("level|" + MATERIAL) >= 0));
        List<List<String>> rows = new ArrayList<>(replacing ? List.of() : PrecisionSheet.RUNS.read(form));
        for (CellBlock block : blocks) {
            RunTable table = new RunTable(block);
            nameTheFirstLevel(rows);
            String level = nextLevel(rows);
            rows.addAll(
                    CellBlock.hasNumber(block.rows().get(0))
                            ? table.bare(level, form.raw(PrecisionSheet.RUNS.directionField()))
                            : table.headed(level));
        }
        return rows;
    }

    /** A first row without a level belongs to level 1, which must be said before another level follows. */
    private static void nameTheFirstLevel(List<List<String>> rows) {
        IntStream.range(0, rows.size())
                .filter(i -> !Grid.blank(rows.get(i)))
                .limit(1)
                .filter(i -> rows.get(i).get(0).isEmpty())
                .forEach(i -> rows.set(
                        i,
                        Stream.concat(Stream.of("1"), rows.get(i).stream().skip(1))
                                .toList()));
    }

    /** The first that is named and has no results yet, or else a new one. */
    private static String nextLevel(List<List<String>> rows) {
        Map<String, Boolean> filled = new LinkedHashMap<>();
        String level = "";
        for (List<String> row : rows) {
            if (!Grid.blank(row)) {
                level = row.get(0).isEmpty() ? level : row.get(0);
                filled.merge(level, !row.get(row.size() - 1).isEmpty(), Boolean::logicalOr);
            }
        }
        return Stream.concat(
                        filled.keySet().stream(),
                        IntStream.rangeClosed(filled.size() + 1, 2 * filled.size() + 1)
                                .mapToObj(Integer::toString))
                .filter(name -> !filled.getOrDefault(name, false))
                .findFirst()
                .orElseThrow();
    }

    private List<List<String>> bare(String level, String direction) {
        if (direction.isEmpty()) {
            throw new InputRefusedException(null, "Say whether each run is a row or a column of it, and press Load.");
        }
        List<List<String>> runs = "rows".equals(direction)
                ? block.rows()
                : block.used().stream()
                        .map(column -> cells(block.rows(), List.of(column)))
                        .toList();
        return runs.stream().map(run -> row(List.of(level), "", run)).toList();
    }

    private List<List<String>> headed(String standIn) {
        String known = String.join("|", OF_A_LEVEL) + "|day|date|run|" + RESULT + "|" + RUN_IN_A_COLUMN + "|"
                + PASSED_OVER + "|" + MATERIAL;
        block.used().stream()
                .filter(column -> !CellBlock.cell(block.header(), column).matches(known))
                .findFirst()
                .ifPresent(column -> {
                    throw new InputRefusedException(
                            null,
                            "Its column "
                                    + Texts.quoted(CellBlock.cell(block.rows().get(0), column))
                                    + " is not known. Head the columns level, day, run and result, or as this table does, and take any other out.");
                });
        List<List<String>> rows = new ArrayList<>();
        int level = block.column("level");
        block.by(level < 0 ? block.column(MATERIAL) : level).forEach((name, own) -> {
            if (own.by(block.column(level < 0 ? "sample(id)?" : MATERIAL)).size() > 1) {
                throw new InputRefusedException(
                        null,
                        "Several materials or samples would count as one level. Give each its own name in a column headed level.");
            }
            List<List<String>> runs = new RunTable(own).runs(name.isEmpty() ? standIn : name);
            List<List<String>> claims = own.body().stream()
                    .map(row -> claims(name.isEmpty() ? standIn : name, row))
                    .filter(row -> !Grid.blank(row.subList(1, row.size())))
                    .distinct()
                    .toList();
            claims.forEach(one -> rows.add(row(one, "", List.of())));
            rows.addAll(runs);
        });
        return rows;
    }

    /** A heading that says CV or SD settles what a claim is. */
    private List<String> claims(String level, List<String> row) {
        return Stream.concat(
                        Stream.of(level),
                        OF_A_LEVEL.stream().skip(1).map(block::column).map(column -> {
                            String cell = CellBlock.cell(row, column);
                            String heading = CellBlock.cell(block.header(), column);
                            String unit = heading.matches("(claimed)?(repeatability|withinlab).*sd")
                                    ? " SD"
                                    : heading.matches(".*(cv|percent)") ? " %" : "";
                            return NumberText.isNumber(cell) && !cell.endsWith("%") ? cell + unit : cell;
                        }))
                .toList();
    }

    private List<List<String>> runs(String level) {
        List<Integer> results = columns(RESULT);
        cells(block.body(), columns("result|value|(results?|value|rep(licate)?|run|day)[0-9]+")).stream()
                .filter(cell -> cell.matches(".*[0-9][\\h;]+[0-9].*"))
                .findFirst()
                .ifPresent(cell -> {
                    throw new InputRefusedException(
                            null,
                            Texts.quoted(cell)
                                    + " is not one number. Leave out thousands marks, or head a column of whole runs “results”.");
                });
        int day = block.column("day|date");
        int run = block.column("run");
        if (results.isEmpty()) {
            return columns(RUN_IN_A_COLUMN).stream()
                    .map(column -> row(List.of(level), "", cells(block.body(), List.of(column))))
                    .toList();
        }
        List<List<String>> measured = filledDown(day, run).stream()
                .filter(row -> !cells(List.of(row), results).isEmpty())
                .toList();
        boolean oneResultInARow = measured.stream()
                .allMatch(row -> String.join(" ", cells(List.of(row), results)).matches("[^\\s;]+"));
        if (oneResultInARow && day < 0 && run < 0 && !measured.isEmpty()) {
            throw new InputRefusedException(
                    null, "It does not say which results belong to one run. Add a column headed run or day.");
        }
        Collection<List<List<String>>> runs = oneResultInARow
                ? Groups.by(measured, row -> List.of(CellBlock.cell(row, day), CellBlock.cell(row, run)))
                        .values()
                : measured.stream().map(List::of).toList();
        return runs.stream()
                .map(rows -> row(List.of(level), CellBlock.cell(rows.get(0), day), cells(rows, results)))
                .toList();
    }

    /** The body, with a blank in these columns going on with what stands above it, as merged cells do. */
    private List<List<String>> filledDown(int... columns) {
        List<List<String>> rows = new ArrayList<>();
        for (List<String> row : block.body()) {
            List<String> above = rows.isEmpty() ? List.of() : rows.get(rows.size() - 1);
            rows.add(IntStream.range(0, block.header().size())
                    .mapToObj(i -> CellBlock.cell(
                            CellBlock.cell(row, i).isEmpty()
                                            && IntStream.of(columns).anyMatch(one -> one == i)
                                    ? above
                                    : row,
                            i))
                    .toList());
        }
        return rows;
    }

    private List<Integer> columns(String pattern) {
        return block.used().stream()
                .filter(column -> CellBlock.cell(block.header(), column).matches(pattern))
                .toList();
    }

    private static List<String> cells(List<List<String>> rows, List<Integer> columns) {
        return rows.stream()
                .flatMap(row -> columns.stream().map(column -> CellBlock.result(CellBlock.cell(row, column))))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    private static List<String> row(List<String> ofLevel, String day, List<String> results) {
        return Stream.concat(
                        IntStream.range(0, OF_A_LEVEL.size()).mapToObj(i -> CellBlock.cell(ofLevel, i)),
                        Stream.of(day, String.join(" ", results).strip()))
                .toList();
    }
}
