package org.plusminus.editing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plusminus.imports.options.ImportKind;
import org.plusminus.imports.options.Vocabulary;
import org.plusminus.metrology.topdown.LimitKind;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.NumberText;
import org.plusminus.platform.input.Texts;
import org.plusminus.records.catalogue.Units;
import org.plusminus.records.fields.Field;
import org.plusminus.records.specifications.LimitNames;

/** Which field each heading of a pasted table names, and what it says of the cells below it. */
record PastedHeadings(ImportKind kind, List<Field> fields) {
    static final String NAME = "measurand";
    private static final Pattern COVERAGE = Pattern.compile("[ ,;]*[(\\[]?\\bk ?= ?([0-9]+(?:[.,][0-9]+)?)[)\\]]?");
    private static final Pattern STANDARD =
            Pattern.compile("u(\\b.*)?|(?i:standard ?un(certainty|sicherheit)|incertitude[ -]type).*");
    private static final Pattern UNCERTAINTY =
            Pattern.compile("(?i)(uncertainty|(mess)?unsicherheit|incertitude|incertidumbre)\\b.*");

    /** They start with the name's column, known or not, which a line such as "Lot: 12" does not. */
    boolean are(List<String> row) {
        List<String> known =
                row.stream().flatMap(cell -> fieldOf(cell).stream()).toList();
        if (known.isEmpty() || row.size() < 2 || row.stream().anyMatch(NumberText::isNumber)) {
            return false;
        }
        return known.contains(NAME)
                || (fieldOf(row.get(0)).isEmpty() && !row.get(0).contains(":"));
    }

    Optional<String> fieldOf(String heading) {
        String unit = unitIn(heading);
        String bare = COVERAGE.matcher(heading).replaceAll("").strip();
        if (kind == ImportKind.CALIBRATORS
                && (STANDARD.matcher(bare).matches()
                        || UNCERTAINTY.matcher(bare).matches())) {
            return Optional.of(bare.contains("%") ? "expanded_uncertainty_percent" : "expanded_uncertainty");
        }
        if (kind == ImportKind.SPECIFICATIONS
                && !unit.isEmpty()
                && limitKind(heading).isPresent()) {
            return Optional.of("absolute");
        }
        return fields.stream()
                .filter(field -> !bare.isEmpty()
                        && (Vocabulary.rank(kind, field, bare) >= 0
                                || Texts.letters(field.label()).equals(Texts.letters(bare))))
                .min(Comparator.comparingInt(field -> Vocabulary.rank(kind, field, bare)))
                .map(Field::name);
    }

    /** The field of a column. Under a bare "TEa", the cells' percent signs tell. */
    String fieldOf(String heading, List<String> cells) {
        boolean percents = kind == ImportKind.SPECIFICATIONS
                && cells.stream().allMatch(cell -> cell.isEmpty() || cell.endsWith("%"));
        return fieldOf(heading)
                .or(() -> percents ? fieldOf(heading + " %") : Optional.empty())
                .orElse("");
    }

    /** The unit, k and kind of limit that the heading of a field's column states. */
    Form implied(String heading, String field) {
        Form implied = Form.empty();
        if (field.startsWith("expanded_uncertainty")
                && STANDARD.matcher(heading).matches()) {
            implied.with("k", 1);
        }
        COVERAGE.matcher(heading).results().forEach(k -> implied.with("k", k.group(1)));
        if (!unitIn(heading).isEmpty()) {
            implied.with("unit", unitIn(heading));
        }
        if (kind == ImportKind.SPECIFICATIONS) {
            limitKind(heading).ifPresent(limit -> implied.with("kind", limit));
        }
        return implied;
    }

    private static Optional<LimitKind> limitKind(String heading) {
        return LimitNames.kind(heading.replace(unitIn(heading), ""));
    }

    /** In brackets or not. A percent sign is no unit here. */
    private static String unitIn(String heading) {
        String bare = COVERAGE.matcher(heading).replaceAll("").strip();
        return Stream.concat(
                        Stream.of(Vocabulary.unitIn(bare)).filter(unit -> !unit.isEmpty() && !"%".equals(unit)),
                        Stream.of(bare.split("[\\s()\\[\\],]+")).filter(Units::isConcentration))
                .findFirst()
                .orElse("");
    }
}
