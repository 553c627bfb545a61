package org.plusminus.estimates;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.topdown.LongTermLine;
import org.plusminus.platform.input.Form;

/** An EQA result and its target, as a calculation is given them. */
public record EqaPair(
        @Nullable Double value,
        @Nullable Double target,
        @Nullable Double z) {
    static List<LongTermLine.Result> read(@Nullable List<EqaPair> pairs, Form form) {
        List<LongTermLine.Result> results = new ArrayList<>();
        for (EqaPair given : Objects.requireNonNullElse(pairs, List.<EqaPair>of())) {
            EqaPair pair = Objects.requireNonNullElse(given, new EqaPair(null, null, null));
            String place = "results[" + results.size() + "].";
            form.with(place + "value", Objects.toString(pair.value, ""))
                    .with(place + "target", Objects.toString(pair.target, ""));
            results.add(new LongTermLine.Result(
                    form.requiredNumber(place + "value"), form.requiredNumber(place + "target"), pair.z));
            form.refuseIfInvalid();
        }
        return results;
    }
}
