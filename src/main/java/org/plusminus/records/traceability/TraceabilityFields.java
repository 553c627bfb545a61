package org.plusminus.records.traceability;

import static org.plusminus.records.fields.Field.Type.DATE;
import static org.plusminus.records.fields.Field.Type.PERCENT;
import static org.plusminus.records.fields.Field.choice;
import static org.plusminus.records.fields.Field.optional;
import static org.plusminus.records.fields.Field.text;
import static org.plusminus.records.fields.Field.yesOrNo;

import java.util.List;
import org.plusminus.records.fields.CommonFields;
import org.plusminus.records.fields.Field.Use;
import org.plusminus.records.fields.KindDefinition;
import org.plusminus.records.fields.KindDefinition.Steps;
import org.plusminus.records.fields.KindDefinition.Storage;
import org.plusminus.records.fields.KindDefinition.Trait;

/** Traceability chains, with their steps. */
public final class TraceabilityFields extends CommonFields {
    private static final String TABLE = "traceability_chain";
    private static final Steps STEPS = new Steps(
            "traceability_step",
            "chain_id",
            "Steps, from the highest reference down",
            "u is the combined standard uncertainty down to that step, where it is known. Your own procedure is added from the measurand.",
            List.of(
                    choice("role", "", StepRole.values()).asRequired().labelled("Kind of step"),
                    text("name", "").asRequired(),
                    yesOrNo("jctlm", "").labelled("JCTLM-listed"),
                    optional("uncertainty_percent", PERCENT, "").labelled("u in %")));

    public static final KindDefinition CHAINS = KindDefinition.of(
                    "Traceability chains",
                    "traceability chain",
                    "A chain shows an assessor what the calibrator is traceable to.",
                    "/traceability",
                    new Storage(TABLE, TraceabilityChain.class, "", STEPS),
                    MEASURAND,
                    text("manufacturer", "Of the calibrator, or “In-house”")
                            .asRequired()
                            .offering(TABLE, "manufacturer"),
                    text("calibrator", "Its name and catalogue number")
                            .asRequired()
                            .offering("calibrator_lot", "material"),
                    text("reference_material", "Empty if the manufacturer declares none")
                            .labelled("Declared reference material"),
                    text("reference_procedure", "Empty if the manufacturer declares none")
                            .labelled("Declared procedure"),
                    choice("highest_reference", "Where the chain ends", HighestReference.values()),
                    optional("valid_from", DATE, "For a chain that takes the place of an earlier one"),
                    text("source", "The package insert, certificate or letter that says so")
                            .offering(TABLE, "source"),
                    text(
                                    "steps",
                                    "As an export writes them. Without steps, the chain ends at what the manufacturer declares")
                            .not(Use.STORED, Use.TYPED))
            .titledBy("measurand", "calibrator")
            .with(Trait.IMPORTED, Trait.MANAGED);

    private TraceabilityFields() {}
}
