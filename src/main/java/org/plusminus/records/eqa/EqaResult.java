package org.plusminus.records.eqa;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.statistics.Doubles;
import org.plusminus.metrology.topdown.TargetType;
import org.plusminus.platform.input.Inputs;
import org.plusminus.platform.input.NumberText;
import org.plusminus.platform.input.Texts;
import org.plusminus.records.LaboratoryRecord;
import org.plusminus.records.Matchable;
import org.plusminus.records.Repetition;
import org.plusminus.records.TargetFigures;

@Entity
public class EqaResult extends TargetFigures {
    public String scheme;
    public String sample;
    public @Nullable Integer analyserId;
    public LocalDate measuredOn;
    public double value;
    public double assignedValue;

    @Enumerated(EnumType.STRING)
    public TargetType targetType;

    public @Nullable Boolean commutable;

    /** The SD that the provider scores with, where that is not the peer SD. */
    public @Nullable Double assessmentSd;

    /** The deviation that the provider accepts. It is none of the figures, so a file with it repeats one without. */
    public @Nullable Double limitPercent;

    /** The provider's own score, which is none of the figures either. */
    public @Nullable Double z;

    /** The key of the name that it came under, by which a wrong join is undone. */
    public @Nullable String sourceKey;

    private record Identity(
            String scheme, String sample, @Nullable Integer analyserId, LocalDate day, TargetType type, String value) {}

    public static EqaResult read(Inputs in) {
        EqaResult record = new EqaResult();
        record.measuredOn = in.required("date", in.date("date"), LocalDate.EPOCH);
        record.scheme = in.text("scheme");
        // Where every round has a "Sample 1", the round is part of the sample's name.
        record.sample = (in.text("round") + " " + in.requiredText("sample")).strip();
        record.value = in.requiredNumber("value");
        record.assignedValue = in.requiredNumber("assigned_value");
        record.targetType =
                Objects.requireNonNullElse(in.choice("target_type", List.of(TargetType.values())), TargetType.PEER);
        record.commutable = in.yesOrNo("commutable");
        record.readUncertainty(in);
        record.assessmentSd = in.positive("assessment_sd");
        Double limit = in.nonNegative("limit_percent");
        record.limitPercent = limit == null || limit == 0 ? null : limit;
        // Providers put words where they give no score, and the result is valid all the same.
        record.z = NumberText.isNumber(in.raw("z")) ? in.number("z") : null;
        record.sourceKey = Texts.key(in.raw("measurand"));
        return record;
    }

    @Override
    public boolean completeFrom(LaboratoryRecord repetition) {
        if (!(repetition instanceof EqaResult other)
                || ((limitPercent != null || other.limitPercent == null) && (z != null || other.z == null))) {
            return false;
        }
        limitPercent = limitPercent == null ? other.limitPercent : limitPercent;
        z = z == null ? other.z : z;
        return true;
    }

    @Override
    public Record identity() {
        return new Identity(
                Texts.key(scheme), Texts.key(sample), analyserId, measuredOn, targetType, Texts.plain(value));
    }

    @Override
    public String figures() {
        return "assigned value " + Texts.plain(assignedValue) + uncertaintyFigures()
                + and("SD for assessment", assessmentSd) + and("commutable", commutable);
    }

    @Override
    public boolean mayBe(Matchable other) {
        return other instanceof EqaResult result
                && Matchable.agree(scheme, result.scheme)
                && Matchable.agree(analyserId, result.analyserId)
                && Texts.key(sample).equals(Texts.key(result.sample))
                && measuredOn.equals(result.measuredOn)
                && targetType == result.targetType
                && Doubles.same(value, result.value);
    }

    @Override
    public Repetition repetition() {
        return Repetition.COUNTED;
    }

    @Override
    public void keepFrom(LaboratoryRecord old) {
        super.keepFrom(old);
        EqaResult before = (EqaResult) old;
        sourceKey = before.sourceKey;
        // A score is of the figures that the provider had.
        z = Objects.equals(z, before.z) && (value != before.value || assignedValue != before.assignedValue) ? null : z;
    }
}
