package org.plusminus.records.specifications;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.topdown.Limit;
import org.plusminus.metrology.topdown.LimitKind;
import org.plusminus.metrology.topdown.Requirement;
import org.plusminus.metrology.topdown.Tier;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.Inputs;
import org.plusminus.platform.input.Texts;
import org.plusminus.records.LaboratoryRecord;

@Entity
public class Specification extends LaboratoryRecord {
    @Enumerated(EnumType.STRING)
    public LimitKind kind;

    public String source;
    public @Nullable String rationale;
    public @Nullable Double rangeFrom;
    public @Nullable Double rangeTo;
    public @Nullable LocalDate validFrom;
    public @Nullable Double percent;
    public @Nullable Double absolute;
    public @Nullable Double cvMax;
    public @Nullable Double biasMax;
    public @Nullable Double cvi;

    @Enumerated(EnumType.STRING)
    public @Nullable Tier tier;

    private record Identity(
            LimitKind kind,
            String source,
            @Nullable Double from,
            @Nullable Double to,
            @Nullable LocalDate validFrom) {}

    public static Specification read(Inputs in) {
        Specification record = new Specification();
        LimitKind kind =
                LimitNames.kind(in.raw("kind")).orElseGet(() -> in.choice("kind", List.of(LimitKind.values())));
        record.kind = in.required("kind", kind, LimitKind.EXPANDED);
        record.source = in.text("source");
        record.rationale = in.note("rationale");
        record.validFrom = in.date("valid_from");
        record.rangeFrom = in.number("range_from");
        record.rangeTo = in.number("range_to");
        if (record.rangeFrom != null && record.rangeTo != null && record.rangeTo <= record.rangeFrom) {
            in.reject("range_to", "The range must end above its start.");
        }
        if (kind != null) {
            record.readLimit(in);
        }
        return record;
    }

    /** The fields that a limit of this kind has. */
    public static List<String> figuresOf(LimitKind kind) {
        return switch (kind) {
            case CV_AND_BIAS -> List.of("cv_max", "bias_max");
            case BIOLOGICAL_VARIATION -> List.of("cvi", "tier");
            case EXPANDED, STANDARD, RMS_ERROR, TOTAL_ERROR -> List.of("percent", "absolute");
        };
    }

    private void readLimit(Inputs in) {
        List<String> used = figuresOf(kind);
        if (kind == LimitKind.CV_AND_BIAS) {
            cvMax = in.required("cv_max", in.positive("cv_max"), 0.0);
            biasMax = in.required("bias_max", in.nonNegative("bias_max"), 0.0);
        } else if (kind == LimitKind.BIOLOGICAL_VARIATION) {

            cvi = in.required("cvi", in.positive("cvi"), 0.0);
            tier = in.required("tier", in.choice("tier", List.of(Tier.values())), Tier.DESIRABLE);
        } else {

            percent = in.positive("percent");
            absolute = in.positive("absolute");
            if (percent == null && absolute == null) {
                in.reject("percent", "This kind of limit needs a percent, an absolute figure or both.");
            }
        }
        Stream.of("percent", "absolute", "cv_max", "bias_max", "cvi", "tier")
                .filter(field -> !used.contains(field) && !in.raw(field).isEmpty())
                .forEach(field -> in.reject(
                        field,
                        forApi -> "A limit of the kind " + Texts.quoted(kind.label()) + " has no such figure"
                                + forApi.apply(", and takes " + String.join(" and ", used)) + ". Leave this empty."));
    }

    public Requirement requirement() {
        Limit limit;
        if (cvMax != null && biasMax != null) {
            limit = new Limit.CvAndBias(cvMax, biasMax);
        } else if (cvi != null && tier != null) {
            limit = new Limit.BiologicalVariation(cvi, tier);
        } else {
            limit = new Limit.Stated(kind, percent, absolute);
        }
        return new Requirement(limit, source, rangeFrom, rangeTo, validFrom);
    }

    /** The figures and the range of a stated limit, or of one from biological variation, as they would be typed. */
    public static Form asForm(Requirement requirement) {
        Form form = Form.empty()
                .with("kind", requirement.limit().kind())
                .with("range_from", requirement.rangeFrom())
                .with("range_to", requirement.rangeTo());
        if (requirement.limit() instanceof Limit.BiologicalVariation variation) {
            return form.with("cvi", variation.cvi()).with("tier", variation.tier());
        }
        Limit.Stated stated = (Limit.Stated) requirement.limit();
        return form.with("percent", stated.percent()).with("absolute", stated.absolute());
    }

    /** Whether the two have one date, and some value is in both of their ranges. */
    public boolean rivals(Specification other) {
        return Objects.equals(validFrom, other.validFrom)
                && startsBelowTheEndOf(other)
                && other.startsBelowTheEndOf(this);
    }

    private boolean startsBelowTheEndOf(Specification other) {
        return rangeFrom == null || other.rangeTo == null || rangeFrom < other.rangeTo;
    }

    /** Its kind, figures, range and source, on one line. The limit of a logarithmic measurand has a unit of its own. */
    public String wording(String unit, String unitOfU) {
        String figures = Stream.of(
                        amount("", percent, "\u00a0%"),
                        amount(percent == null ? "" : "or ", absolute, unitOfU),
                        amount("", cvMax, "\u00a0%"),
                        amount("and ", biasMax, "\u00a0%"),
                        amount("CV_I ", cvi, "\u00a0%"),
                        tier == null ? "" : "(" + tier.code() + ")",
                        amount("from ", rangeFrom, unit),
                        amount("below ", rangeTo, unit),
                        validFrom == null ? "" : "since " + validFrom)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
        return kind.label() + ": " + figures + (source.isEmpty() ? "" : "; " + source);
    }

    private static String amount(String lead, @Nullable Double value, String unit) {
        return value == null ? "" : lead + Texts.plain(value) + unit;
    }

    @Override
    public Record identity() {
        return new Identity(kind, Texts.key(source), rangeFrom, rangeTo, validFrom);
    }

    @Override
    public String figures() {
        return kind.code()
                + and("percent", percent)
                + and("absolute", absolute)
                + and("cv_max", cvMax)
                + and("bias_max", biasMax)
                + and("cvi", cvi)
                + and("tier", tier == null ? null : tier.code())
                + and("rationale", rationale);
    }
}
