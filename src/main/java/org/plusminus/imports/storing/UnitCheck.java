package org.plusminus.imports.storing;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plusminus.imports.rows.ImportRow;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.input.Texts;
import org.plusminus.records.catalogue.Aliases;
import org.plusminus.records.catalogue.Analytes;
import org.plusminus.records.catalogue.Catalogue;
import org.plusminus.records.catalogue.Measurand;
import org.plusminus.records.catalogue.Units;

/** Checks a row's unit against its measurand's, and sets the row to convert where a factor is stated or known. */
final class UnitCheck {
    /** How far a factor with two or three digits, or from another molar mass, may lie from the known one. */
    private static final double ROUNDING = 0.025;

    private final Catalogue catalogue;
    private final Aliases aliases;
    private final Batch batch;

    UnitCheck(Catalogue catalogue, Aliases aliases, Batch batch) {
        this.catalogue = catalogue;
        this.aliases = aliases;
        this.batch = batch;
    }

    void check(ImportRow row, FileMeasurand subject, String unit) {
        Measurand measurand = subject.measurand;
        String own = measurand == null ? null : measurand.unit;
        if (measurand == null || own == null || unit.isEmpty()) {
            if (!batch.options().factors().isEmpty() && statedFactor(subject) != null) {
                row.reject(
                        "unit",
                        "A conversion factor needs the unit of both the row and the measurand."
                                + " Give the missing unit, or leave the factor out.");
            }
            row.convert(own == null ? unit : own, 1);
            return;
        }
        Double factor = subject.factors.computeIfAbsent(
                unit,
                key -> Units.same(unit, own)
                                || FormerNames.first(row)
                                        .filter(first -> first.unit().equals(own))
                                        .isPresent()
                        ? Double.valueOf(1)
                        : factor(subject, measurand, unit));
        if (factor == null) {
            subject.otherUnit = subject.otherUnit.isEmpty() ? unit : subject.otherUnit;
            row.reject(
                    "unit",
                    forApi -> measurand.name + " is kept in " + own + ", and this row is in " + unit
                            + ". State what its values must be multiplied by"
                            + forApi.apply(" (factor." + subject.name + ")") + ", or leave the measurand out.");
        }
        row.convert(unit, factor == null ? 1 : factor);
    }

    /** A stated factor counts before a known one, since earlier imports have used it, but not where it contradicts that. */
    private @Nullable Double factor(FileMeasurand subject, Measurand measurand, String unit) {
        // A person who has joined the name has vouched for its analyte.
        Double known = Analytes.factor(subject.impliedUnit.isEmpty() ? subject.name : measurand.name, unit, measurand)
                .orElse(null);
        Double stated = statedFactor(subject);
        Double factor = catalogue.findFactor(measurand, unit).orElse(known);
        // One stated factor serves one unit.
        if (stated != null && (subject.otherUnit.isEmpty() || Units.same(subject.otherUnit, unit))) {
            subject.otherUnit = unit;
            aliases.add(new Aliases.Alias(0, Aliases.Kind.UNIT, unit, measurand.id, measurand.id, stated), batch.id());
            factor = stated;
        }
        if (known != null && factor != null && Math.abs(factor / known - 1) > ROUNDING) {
            throw new InputRefusedException(
                    "factor." + subject.name,
                    "For " + measurand.name + ", 1 " + unit + " is " + Units.shown(known) + " " + measurand.unit
                            + ", and not " + Units.shown(factor) + ". "
                            + (stated == null
                                    ? "Remove the stored factor on its settings page, and check the imports that used it."
                                    : "Leave the factor out."));
        }
        if (factor != null) {
            batch.tally()
                    .note("Values of " + measurand.name + " in " + unit + " are multiplied by " + Units.shown(factor)
                            + " to give " + measurand.unit + ".");
        }
        return factor;
    }

    private @Nullable Double statedFactor(FileMeasurand subject) {
        Map<String, Double> factors = batch.options().factors();
        return factors.getOrDefault(Texts.key(subject.name), factors.get(Texts.key(subject.formerName)));
    }
}
