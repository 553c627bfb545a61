package org.plusminus.records.calibrators;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.topdown.CertifiedPoint;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.platform.input.Inputs;
import org.plusminus.platform.input.Texts;
import org.plusminus.records.LaboratoryRecord;
import org.plusminus.records.Records;

/** One assigned value on a calibrator lot's certificate. */
@Entity
public class CalibratorPoint extends LaboratoryRecord {
    @ManyToOne(optional = false)
    public CalibratorLot lot;

    public double assignedValue;
    public @Nullable Double expandedUncertainty;
    public @Nullable Double expandedUncertaintyPercent;
    public double k;
    public @Nullable LocalDate inUseFrom;
    public @Nullable LocalDate inUseTo;

    /** What the manufacturer states that the value is traceable to. */
    public @Nullable String referenceMaterial;

    public @Nullable String referenceProcedure;

    private record Identity(
            int lotId, String assignedValue, @Nullable LocalDate inUseFrom) {}

    public static CalibratorPoint read(Inputs in) {
        CalibratorPoint record = new CalibratorPoint();
        record.assignedValue = in.requiredNumber("assigned_value");
        record.k = in.required("k", in.coverageFactor("k"), 1.0);
        // Only a blank can be without uncertainty. Any other zero is a template's, and would make U too small.
        Function<String, @Nullable Double> uncertainty = record.assignedValue == 0 ? in::nonNegative : in::positive;
        record.expandedUncertainty = uncertainty.apply("expanded_uncertainty");
        record.expandedUncertaintyPercent = uncertainty.apply("expanded_uncertainty_percent");
        if ((record.expandedUncertainty == null) == (record.expandedUncertaintyPercent == null) && in.valid()) {
            in.reject(
                    "expanded_uncertainty",
                    record.expandedUncertainty == null
                            ? "Give the expanded uncertainty, in the unit or in percent."
                            : "Give the expanded uncertainty either in the unit or in percent, and not in both.");
        }
        record.referenceMaterial = in.optionalText("reference_material");
        record.referenceProcedure = in.optionalText("reference_procedure");
        record.inUseFrom = in.date("in_use_from");
        record.inUseTo = in.date("in_use_to");
        if (record.inUseFrom != null && record.inUseTo != null && record.inUseTo.isBefore(record.inUseFrom)) {
            in.reject("in_use_to", "The lot's use cannot end before it starts.");
        }
        return record;
    }

    /** Those whose use has not ended before the day, in the order in which they were stored. Lots pile up over the years. */
    public static List<CalibratorPoint> since(LocalDate day, Collection<Integer> measurandIds) {
        return list(
                Records.OF_MEASURANDS + " and withdrawnAt is null and (inUseTo is null or inUseTo >= :day) order by id",
                Map.of("ids", measurandIds.toArray(Integer[]::new), "day", day));
    }

    public boolean statesAReference() {
        return referenceMaterial != null || referenceProcedure != null;
    }

    @Override
    public boolean completeFrom(LaboratoryRecord repetition) {
        if (!(repetition instanceof CalibratorPoint other) || statesAReference() || !other.statesAReference()) {
            return false;
        }
        referenceMaterial = other.referenceMaterial;
        referenceProcedure = other.referenceProcedure;
        return true;
    }

    public CertifiedPoint point() {
        double expanded =
                expandedUncertainty == null ? Objects.requireNonNull(expandedUncertaintyPercent) : expandedUncertainty;
        return new CertifiedPoint(
                lot.material, lot.lot, assignedValue, expanded, expandedUncertainty == null, k, inUseFrom, inUseTo);
    }

    public boolean usedExpiredIn(Period period) {
        LocalDate expires = lot.expires;
        return expires != null
                && (inUseTo == null || inUseTo.isAfter(expires))
                && expires.isBefore(period.to())
                && period.overlaps(inUseFrom, inUseTo);
    }

    @Override
    public Record identity() {
        return new Identity(lot.id, Texts.plain(assignedValue), inUseFrom);
    }

    @Override
    public String figures() {
        return "k " + Texts.plain(k) + and("U", expandedUncertainty) + and("U in %", expandedUncertaintyPercent)
                + and("in use to", inUseTo);
    }
}
