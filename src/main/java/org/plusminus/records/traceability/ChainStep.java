package org.plusminus.records.traceability;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.Inputs;
import org.plusminus.platform.input.Texts;

/**
 * One link of a chain.
 *
 * @param jctlm whether the JCTLM's database lists it; null where nobody has looked
 * @param uncertaintyPercent the combined standard uncertainty down to and including this step
 */
@Embeddable
public record ChainStep(
        @Enumerated(EnumType.STRING) StepRole role,
        String name,
        @Nullable Boolean jctlm,
        @Nullable Double uncertaintyPercent) {

    private static final Pattern EXPORTED =
            Pattern.compile("Kind of step: (.+?), Name: (.+?)(?:, JCTLM-listed: (\\w+))?(?:, u in %: (\\S+))?");

    /** From the field "steps", as an export writes it. */
    public static List<ChainStep> readAll(Inputs in) {
        List<ChainStep> steps = new ArrayList<>();
        for (String text : in.raw("steps").isEmpty()
                ? List.<String>of()
                : List.of(in.raw("steps").split(" → (?=Kind of step: )", -1))) {
            Matcher parts = EXPORTED.matcher(text);
            if (parts.matches()) {
                Form step = Form.empty()
                        .with("role", parts.group(1))
                        .with("name", parts.group(2))
                        .with("jctlm", parts.group(3))
                        .with("uncertainty_percent", parts.group(4));
                steps.add(read(step));
                step.errors().forEach(error -> in.reject("steps", error.message()));
            } else {
                in.reject(
                        "steps",
                        Texts.quoted(text) + " is no step such as “Kind of step: Reference procedure, Name: ID-MS”.");
            }
        }
        return steps;
    }

    public static ChainStep read(Inputs in) {
        return new ChainStep(
                in.required("role", in.choice("role", List.of(StepRole.values())), StepRole.REFERENCE_MATERIAL),
                in.requiredText("name"),
                in.yesOrNo("jctlm"),
                in.nonNegative("uncertainty_percent"));
    }
}
