package org.plusminus.records.traceability;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.StoredFormat;
import org.plusminus.platform.input.Prose;
import org.plusminus.platform.input.Texts;

/**
 * A chain in words, for its table and its drawing. A review freezes it as it is.
 *
 * @param highest null where it is not known
 * @param links from the highest reference down to the patient's result
 */
@StoredFormat
public record ChainDrawing(
        String manufacturer,
        String calibrator,
        @Nullable String referenceMaterial,
        @Nullable String referenceProcedure,
        @Prose @Nullable String highest,
        @Nullable LocalDate validFrom,
        @Nullable String source,
        List<Box> links,
        @Prose List<String> gaps) {

    public record Box(
            @Prose String role,
            @Prose String name,
            boolean procedure,
            @Nullable Boolean jctlm,
            @Nullable Double uncertaintyPercent) {
        public String facts() {
            return Stream.of(
                            jctlm == null ? "" : jctlm ? "JCTLM-listed" : "Not JCTLM-listed",
                            uncertaintyPercent == null ? "" : "u = " + Texts.plain(uncertaintyPercent) + "\u00a0%")
                    .filter(fact -> !fact.isEmpty())
                    .collect(Collectors.joining(" · "));
        }
    }

    /** @param procedure the laboratory's own, where it is recorded */
    public static ChainDrawing of(TraceabilityChain chain, @Nullable String procedure) {
        List<Box> links = new ArrayList<>();
        chain.steps.forEach(step -> links.add(new Box(
                step.role().label(), step.name(), step.role().procedure(), step.jctlm(), step.uncertaintyPercent())));
        if (chain.steps.isEmpty() && chain.highestReference == HighestReference.DECLARED) {
            Optional.ofNullable(chain.referenceMaterial)
                    .ifPresent(name -> links.add(new Box("Declared reference material", name, false, null, null)));
            Optional.ofNullable(chain.referenceProcedure)
                    .ifPresent(name -> links.add(new Box("Declared procedure", name, true, null, null)));
        }
        if (chain.steps.stream().noneMatch(step -> step.role() == StepRole.PRODUCT_CALIBRATOR)) {
            links.add(new Box(StepRole.PRODUCT_CALIBRATOR.label(), chain.calibrator, false, null, null));
        }
        links.add(new Box(
                "The laboratory's procedure",
                Objects.toString(procedure, "The laboratory's own (not described)"),
                true,
                null,
                null));
        return new ChainDrawing(
                chain.manufacturer,
                chain.calibrator,
                chain.referenceMaterial,
                chain.referenceProcedure,
                chain.highestReference == null ? null : chain.highestReference.label(),
                chain.validFrom,
                chain.source,
                links,
                chain.gaps());
    }

    /** Whether it says more than a line can: a step's figures, or more than the two references that a maker declares. */
    public boolean stepped() {
        return links.size() > 4
                || validFrom != null
                || links.stream().anyMatch(link -> !link.facts().isEmpty())
                || Stream.of(referenceMaterial, referenceProcedure)
                        .anyMatch(name -> name != null && links.stream().noneMatch(link -> link.name.equals(name)));
    }
}
