package org.plusminus.editing;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.input.Texts;
import org.plusminus.records.Matchable;
import org.plusminus.records.MaterialLot;
import org.plusminus.records.calibrators.CalibratorLot;
import org.plusminus.records.catalogue.Catalogue;
import org.plusminus.records.catalogue.CatalogueEntry;
import org.plusminus.records.catalogue.ControlLevel;
import org.plusminus.records.catalogue.Measurand;
import org.plusminus.records.catalogue.Units;
import org.plusminus.records.crm.CrmLot;
import org.plusminus.records.iqc.SeriesIndex;

/**
 * Finds what the names in a form mean, within one transaction. A lot that is new is created. So is a level or an
 * analyser, but beside others only when the form says so: a slip of the finger would split a series in two.
 */
final class NameLookup {
    /** The field that allows new levels and analysers. */
    static final String NEW_NAMES = "new_names";

    final Catalogue catalogue;
    final SeriesIndex series;
    final Map<String, CalibratorLot> calibratorLots = CalibratorLot.inUse();
    final Map<String, CrmLot> crmLots = CrmLot.inUse();
    private final LocalDate today;
    private final Set<Typed> typed = new HashSet<>();

    private record Typed(int measurandId, Record identity) {}

    NameLookup(Catalogue catalogue, SeriesIndex series, LocalDate today) {
        this.catalogue = catalogue;
        this.series = series;
        this.today = today;
    }

    /** Refuses the form if there is none, since its other names depend on it. */
    Measurand measurand(Form form) {
        String name = form.requiredText("measurand");
        Measurand found = catalogue.findMeasurand(name).orElse(null);
        if (found == null) {
            form.reject("measurand", "There is no measurand " + Texts.quoted(name) + ". Choose one from the list.");
            throw new InputRefusedException(form.errors());
        }
        if (!form.raw("unit").isEmpty() && !Units.same(form.raw("unit"), Objects.toString(found.unit, ""))) {
            String unit = Objects.toString(found.unit, "no unit");
            form.reject(
                    "unit",
                    found.name + " is kept in " + unit + ", and no factor from " + form.raw("unit")
                            + " is known here. Convert the figures to the measurand's own unit.");
        }
        return found;
    }

    ControlLevel level(Form form, Measurand measurand) {
        List<String> known = catalogue.earlierLevels(measurand);
        String name = form.text("level");
        if (name.isEmpty()) {
            name = ControlLevel.UNSPECIFIED;
            if (!known.isEmpty() && !known.contains(name)) {
                form.reject("level", "Say which level: " + String.join(", ", known) + ".");
            }
        }
        checkNew(form, "level", catalogue.findLevel(measurand, name), known);
        return catalogue.level(measurand, name);
    }

    @Nullable
    Integer controlLot(Form form, ControlLevel level) {
        String name = form.text("control_lot");
        return name.isEmpty() ? null : catalogue.controlLot(level, name).id;
    }

    @Nullable
    Integer analyser(Form form) {
        String name = form.text("analyser");
        if (name.isEmpty()) {
            return null;
        }
        checkNew(form, "analyser", catalogue.findAnalyser(name), catalogue.earlierAnalysers());
        return catalogue.analyser(name).id;
    }

    CrmLot crmLot(Form form) {
        String material = form.requiredText("material");
        return lot(form, crmLots, CrmLot::new, material, form.text("lot"));
    }

    CalibratorLot calibratorLot(Form form) {
        String lot = form.requiredText("lot");
        return lot(form, calibratorLots, CalibratorLot::new, form.text("calibrator"), lot);
    }

    /** The database takes no lot without its name. */
    private static <T extends MaterialLot> T lot(
            Form form, Map<String, T> known, Supplier<T> blank, String material, String lot) {
        if (form.error("material") != null || form.error("lot") != null) {
            throw new InputRefusedException(form.errors());
        }
        return MaterialLot.named(known, blank, material, lot);
    }

    /** False for a replicate of a line above it in the same form. */
    boolean isFirst(Form form, Matchable record) {
        return typed.add(new Typed(measurand(form).id, record.identity()));
    }

    /** A day ahead is allowed, for a server whose time zone is not yet the laboratory's. */
    void checkPast(Form form, String field, LocalDate day) {
        if (day.isAfter(today.plusDays(1))) {
            form.reject(field, Texts.quoted(form.raw(field)) + " is in the future.");
        }
    }

    private void checkNew(Form form, String field, Optional<? extends CatalogueEntry> found, List<String> known) {
        if (found.filter(entry -> !catalogue.isNew(entry)).isEmpty() && !known.isEmpty() && !form.ticked(NEW_NAMES)) {
            form.reject(
                    field,
                    Texts.quoted(form.raw(field)) + " is not among the known names: " + String.join(", ", known) + ".");
            form.reject(NEW_NAMES, "If the name is right, tick “These levels or analysers are new”.");
        }
    }
}
