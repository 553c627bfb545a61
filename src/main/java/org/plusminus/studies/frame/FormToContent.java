package org.plusminus.studies.frame;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.InputError;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.input.ThousandsMarks;

/** The content that a study's form says, and the field that each of its places was typed in. */
public final class FormToContent {
    private final Form form;
    private final ObjectNode content = JsonNodeFactory.instance.objectNode();
    private final Map<String, String> fields = new HashMap<>();

    /** An object of the content, with its place. */
    private record Owner(ObjectNode node, String path) {}

    /** What cannot be turned into content is rejected in the form. */
    public FormToContent(List<Panel> panels, Form form) {
        this.form = form;
        for (Panel panel : panels) {
            panel.boxes().forEach(box -> put(new Owner(content, ""), box, box.path()));
            Grid grid = panel.grid();
            if (grid != null) {
                table(grid);
            }
        }
    }

    public ObjectNode content() {
        return content;
    }

    /** Shows each of the content's errors at the nearest field that its place was typed in. */
    public void show(InputRefusedException refusal) {
        for (InputError error : refusal.errors()) {
            String own = Objects.toString(error.field(), "");
            String path = own;
            while (!path.isEmpty() && !fields.containsKey(path)) {
                path = path.substring(0, Math.max(0, Math.max(path.lastIndexOf('.'), path.lastIndexOf('['))));
            }
            form.reject(path.isEmpty() ? own : Objects.requireNonNull(fields.get(path)), error.message());
        }
    }

    private void table(Grid grid) {
        List<List<String>> rows = grid.read(form);
        checkMarks(grid, rows);
        fields.put(grid.path(), grid.field(0, 0));
        Map<String, Owner> groups = new HashMap<>();
        String key = "";
        for (int row = 0; row < rows.size(); row++) {
            List<String> cells = rows.get(row);
            if (Grid.blank(cells)) {
                continue;
            }
            if (grid.parallel()) {
                parallel(grid, row);
            } else if (grid.group().isEmpty()) {
                append(new Owner(content, ""), grid.path(), grid, row);
            } else {
                key = cells.get(0).isEmpty() ? key : cells.get(0);
                Owner group = groups.computeIfAbsent(key, name -> add(new Owner(content, ""), grid.path()));
                grouped(grid, group, row, cells);
            }
        }
        if (grid.parallel() && content.get(grid.path()) instanceof ObjectNode lists) {
            lists.removeIf(list -> list.isArray() && list.valueStream().allMatch(JsonNode::isNull));
        }
    }

    private void grouped(Grid grid, Owner group, int row, List<String> cells) {
        int first = grid.group().size();
        for (int column = 0; column < first; column++) {
            StudyField box = grid.group().get(column);
            String field = grid.field(column, row);
            String earlier = FieldConversion.typed(box, group.node);
            put(group, box, field);
            if (!earlier.isEmpty() && !earlier.equals(FieldConversion.typed(box, group.node))) {
                String noun = grid.group().get(0).label().toLowerCase(Locale.ROOT);
                form.reject(field, "An earlier row of the same " + noun + " says " + Texts.quoted(earlier) + ".");
            }
        }
        fields.putIfAbsent(ContentReader.join(group.path, grid.rowsPath()), grid.field(first, row));
        if (!Grid.blank(cells.subList(first, cells.size()))) {
            append(group, grid.rowsPath(), grid, row);
        }
    }

    private void append(Owner parent, String list, Grid grid, int row) {
        int first = grid.group().size();
        if (grid.own().get(0).path().isEmpty()) {
            append(parent, list, grid.own().get(0), grid.field(first, row));
            return;
        }
        Owner owner = add(parent, list);
        for (int column = 0; column < grid.own().size(); column++) {
            put(owner, grid.own().get(column), grid.field(first + column, row));
        }
    }

    private void parallel(Grid grid, int row) {
        for (int column = 0; column < grid.own().size(); column++) {
            StudyField box = grid.own().get(column);
            append(new Owner(content, ""), ContentReader.join(grid.path(), box.path()), box, grid.field(column, row));
        }
    }

    private void append(Owner parent, String list, StudyField box, String field) {
        ArrayNode values = parent.node.withArray(FieldConversion.pointer(list));
        note(ContentReader.join(parent.path, list) + "[" + values.size() + "]", field);
        values.add(form.raw(field).isEmpty() ? null : FieldConversion.json(box, form.raw(field)));
    }

    private static Owner add(Owner parent, String list) {
        ArrayNode values = parent.node.withArray(FieldConversion.pointer(list));
        return new Owner(values.addObject(), ContentReader.join(parent.path, list) + "[" + (values.size() - 1) + "]");
    }

    private void put(Owner owner, StudyField box, String field) {
        String text = form.raw(field);
        JsonNode value = FieldConversion.json(box, text);
        boolean named = !box.namePath().isEmpty() && value.isTextual() && !text.matches("[0-9.,]+\\h*%");
        String path = named ? box.namePath() : box.path();
        Stream.of(box.path(), box.namePath())
                .filter(one -> !one.isEmpty())
                .forEach(one -> note(ContentReader.join(owner.path, one), field));
        if (!text.isEmpty()) {
            int last = path.lastIndexOf('.');
            (last < 0 ? owner.node : owner.node.withObject(FieldConversion.pointer(path.substring(0, last))))
                    .set(path.substring(last + 1), named ? JsonNodeFactory.instance.textNode(text) : value);
        }
    }

    /** An error about a whole object or list goes to its first field. */
    private void note(String path, String field) {
        fields.putIfAbsent(path, field);
        int parent = Math.max(path.lastIndexOf('.'), path.lastIndexOf('['));
        if (parent > 0) {
            note(path.substring(0, parent), field);
        }
    }

    private void checkMarks(Grid grid, List<List<String>> rows) {
        List<StudyField> columns = grid.columns();
        List<ThousandsMarks.Typed> numbers = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < columns.size(); column++) {
                String field = grid.field(column, row);
                if (columns.get(column).takesNumbers()) {
                    FieldConversion.numbersIn(form.raw(field))
                            .forEach(text -> numbers.add(new ThousandsMarks.Typed(field, text)));
                }
            }
        }
        ThousandsMarks.check(form, numbers);
    }
}
