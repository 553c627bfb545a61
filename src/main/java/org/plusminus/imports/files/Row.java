package org.plusminus.imports.files;

import java.util.AbstractList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plusminus.platform.input.Texts;

/**
 * One row of a table.
 *
 * @param line where it starts in the file, from 1
 * @param remark for data, where in the line its value stands, if that is not its column; else why it is not data
 * @param sheet its name where several are read as one table, else ""
 * @param hidden whether a spreadsheet does not show it
 * @param sent null unless it is a result from an analyser's message
 */
public record Row(
        int line,
        List<Cell> cells,
        Standing standing,
        String remark,
        String sheet,
        boolean hidden,
        @Nullable Transmission sent) {
    public enum Standing {
        DATA,
        /** A real row that is not to be stored. */
        SKIPPED,
        /** A real row that may be a patient's. */
        NO_CONTROL,
        /** A total, a repeated header or the like. */
        FURNITURE,
        /** A line of text on its own, which may be saying what the rows below it are. */
        HEADING,
        /** No row of its own, but something to be said about the file. */
        NOTE,
        INVALID
    }

    public static Row of(int line, List<Cell> cells) {
        return new Row(line, cells, Standing.DATA, "", "", false, null);
    }

    /** Without cells, so that what it held goes no further. */
    public static Row notData(int line, Standing standing, String reason) {
        return new Row(line, List.of(), standing, reason, "", false, null);
    }

    /** With the name of what is left out as its one cell. That must be nothing of a patient's. */
    public static Row notData(int line, Standing standing, String reason, String name) {
        return notData(line, standing, reason).with(List.of(Cell.of(name)));
    }

    public static Row noControl(int line) {
        return notData(line, Standing.NO_CONTROL, "of patients, or not marked as controls");
    }

    public boolean isData() {
        return standing == Standing.DATA;
    }

    public Cell cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    public String text(int column) {
        return cell(column).text();
    }

    public List<String> filled() {
        return cells.stream().filter(Cell::filled).map(Cell::text).toList();
    }

    /** "" for a row without any text. */
    public String firstFilled() {
        for (Cell cell : cells) {
            if (cell.filled()) {
                return cell.text();
            }
        }
        return "";
    }

    public int filledCount() {
        int count = 0;
        for (Cell cell : cells) {
            count += cell.filled() ? 1 : 0;
        }
        return count;
    }

    public Row remarked(String text) {
        return new Row(line, cells, standing, text, sheet, hidden, sent);
    }

    public Row with(List<Cell> others) {
        return new Row(line, others, standing, remark, sheet, hidden, sent);
    }

    public Row hiddenIf(boolean condition) {
        return condition ? new Row(line, cells, standing, remark, sheet, true, sent) : this;
    }

    public Row sentAs(Transmission transmission) {
        return new Row(line, cells, standing, remark, sheet, hidden, transmission);
    }

    public Row onSheet(String name) {
        return new Row(line, cells, standing, remark, name, hidden, sent);
    }

    /** The remark, after the sheet. */
    public String located() {
        return sheet.isEmpty() ? remark : ("sheet " + Texts.quoted(sheet) + " " + remark).strip();
    }

    /** With more cells after the first so many. A view, since a wide row is extended once for each of its values. */
    public Row extended(int width, Cell... extra) {
        List<Cell> view = new AbstractList<>() {
            @Override
            public Cell get(int index) {
                return index < width ? cell(index) : extra[index - width];
            }

            @Override
            public int size() {
                return width + extra.length;
            }
        };
        return with(view);
    }
}
