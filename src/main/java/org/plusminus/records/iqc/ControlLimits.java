package org.plusminus.records.iqc;

import jakarta.persistence.Entity;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.control.ControlResult;
import org.plusminus.metrology.control.FixedLimits;
import org.plusminus.metrology.control.Limits;
import org.plusminus.metrology.topdown.ValueScale;
import org.plusminus.platform.input.Inputs;
import org.plusminus.platform.input.Texts;
import org.plusminus.records.LaboratoryRecord;
import org.plusminus.records.catalogue.Names;

/** The mean and SD that a laboratory has fixed for a control's chart. They are no part of an estimate. */
@Entity
public class ControlLimits extends LaboratoryRecord {

    public int levelId;

    /** Null for every lot. */
    public @Nullable Integer controlLotId;

    /** Null for every analyser. */
    public @Nullable Integer analyserId;

    public double mean;
    public double sd;
    public @Nullable LocalDate validFrom;

    private record Identity(
            int levelId,
            @Nullable Integer controlLotId,
            @Nullable Integer analyserId,
            @Nullable LocalDate validFrom) {}

    public static ControlLimits read(Inputs in) {
        ControlLimits record = new ControlLimits();
        record.mean = in.requiredNumber("mean");
        record.sd = in.required("sd", in.positive("sd"), 1.0);
        record.validFrom = in.date("valid_from");
        return record;
    }

    FixedLimits fixed(ValueScale scale, String level, Names names) {
        return new FixedLimits(
                new ControlResult.Control(level, names.analyser(analyserId), names.controlLot(controlLotId)),
                validFrom,
                new Limits(scale.of(mean), scale.uOf(sd, mean), null));
    }

    @Override
    public Record identity() {
        return new Identity(levelId, controlLotId, analyserId, validFrom);
    }

    @Override
    public String figures() {
        return "mean " + Texts.plain(mean) + and("SD", sd);
    }
}
