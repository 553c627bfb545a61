package org.plusminus.editing.sheets;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.plusminus.editing.Editing;
import org.plusminus.estimates.Estimate;
import org.plusminus.imports.options.ImportKind;
import org.plusminus.platform.input.Form;
import org.plusminus.records.fields.Field;
import org.plusminus.records.listings.RecordKind;
import org.plusminus.records.traceability.HighestReference;
import org.plusminus.records.traceability.TraceabilityChain;

/** What each measurand's calibrator is traceable to, as its maker declares it. */
@Singleton
class TraceabilitySheet implements Sheet {
    private static final RecordKind KIND = RecordKind.TRACEABILITY_CHAINS;
    private static final List<String> REFERENCES = List.of("reference_material", "reference_procedure");

    @Override
    public String code() {
        return "traceability";
    }

    @Override
    public ImportKind vocabulary() {
        return ImportKind.TRACEABILITY_CHAINS;
    }

    @Override
    public List<Field> columns() {
        return Stream.of("reference_material", "reference_procedure", "manufacturer", "calibrator", "source")
                .map(name -> KIND.definition().field(name).orElseThrow())
                .toList();
    }

    @Override
    public List<SheetRow> rows(List<Estimate> estimates) {
        return estimates.stream()
                .map(one -> new SheetRow(one, state(one), stored(one), Form.empty(), List.of()))
                .toList();
    }

    private static List<String> state(Estimate estimate) {
        TraceabilityChain chain = estimate.evidence().chain();
        if (chain == null) {
            return estimate.measurand().examined().withoutCalibrator()
                    ? List.of(estimate.measurand().examined().whyNoCalibrator())
                    : List.of();
        }
        return Stream.concat(
                        Stream.of(chain.recorded() ? "Recorded" : "From the calibrator's certificate"),
                        chain.gaps().stream().map(gap -> "Gap: " + gap))
                .toList();
    }

    /** Without a chain, its newest calibrator is a start. */
    private static Form stored(Estimate estimate) {
        TraceabilityChain chain = estimate.evidence().chain();
        if (chain == null) {
            return estimate.evidence().calibrators().stream()
                    .max(Comparator.comparing(point -> point.id))
                    .map(point -> Form.empty()
                            .with("manufacturer", point.lot.manufacturer)
                            .with("calibrator", point.lot.material))
                    .orElseGet(Form::empty);
        }
        return Form.empty()
                .with("manufacturer", chain.manufacturer)
                .with("calibrator", chain.calibrator)
                .with("reference_material", chain.referenceMaterial)
                .with("reference_procedure", chain.referenceProcedure)
                .with("source", chain.source);
    }

    @Override
    public void save(SheetRow row, Form changes, Form whole, Editing.Edits edits) {
        TraceabilityChain chain = row.estimate().evidence().chain();
        Form cells = changes.copy().over(row.stored()).with("measurand", row.measurand().name);
        boolean declared =
                REFERENCES.stream().anyMatch(field -> !cells.raw(field).isEmpty());
        if (chain == null
                || (chain.steps.isEmpty()
                        && (chain.highestReference == null || chain.highestReference == HighestReference.DECLARED))) {
            cells.with("highest_reference", declared ? HighestReference.DECLARED : null);
        }
        if (chain != null && chain.recorded()) {
            edits.correct(KIND, chain.id, cells, whole.reason());
        } else {
            edits.create(KIND, cells);
        }
    }
}
