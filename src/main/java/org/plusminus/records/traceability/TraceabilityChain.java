package org.plusminus.records.traceability;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.platform.input.Inputs;
import org.plusminus.records.LaboratoryRecord;
import org.plusminus.records.calibrators.CalibratorPoint;

/** What a measurand's results are traceable to, from a day on. */
@Entity
public class TraceabilityChain extends LaboratoryRecord {
    public String manufacturer;
    public String calibrator;

    /** As the manufacturer declares them; null for "not declared". */
    public @Nullable String referenceMaterial;

    public @Nullable String referenceProcedure;

    @Enumerated(EnumType.STRING)
    public @Nullable HighestReference highestReference;

    public @Nullable LocalDate validFrom;
    public @Nullable String source;

    /** From the highest reference down. */
    @ElementCollection(fetch = FetchType.EAGER)
    @CollectionTable(name = "traceability_step", joinColumns = @JoinColumn(name = "chain_id"))
    @OrderColumn(name = "position")
    public List<ChainStep> steps = new ArrayList<>();

    private record Identity(@Nullable LocalDate validFrom) {}

    /** Without its steps. */
    public static TraceabilityChain read(Inputs in) {
        TraceabilityChain record = new TraceabilityChain();
        record.manufacturer = in.requiredText("manufacturer");
        record.calibrator = in.requiredText("calibrator");
        record.referenceMaterial = in.optionalText("reference_material");
        record.referenceProcedure = in.optionalText("reference_procedure");
        record.highestReference = in.choice("highest_reference", List.of(HighestReference.values()));
        record.validFrom = in.date("valid_from");
        record.source = in.note("source");
        return record;
    }

    /** The newest that holds on the day. */
    public static Optional<TraceabilityChain> inForce(List<TraceabilityChain> chains, LocalDate day) {
        return chains.stream()
                .filter(chain -> chain.validFrom == null || !chain.validFrom.isAfter(day))
                .max(Comparator.comparing(chain -> chain.validFrom, Comparator.nullsFirst(Comparator.naturalOrder())));
    }

    /**
     * What the certificate of the newest calibrator lot in use states, for a measurand without a recorded chain. It is not stored. Its id is the
     * negative of its point's, and its version changes with the point and the lot.
     */
    public static Optional<TraceabilityChain> statedBy(List<CalibratorPoint> points, Period period) {
        return points.stream()
                .filter(point -> point.statesAReference() && period.overlaps(point.inUseFrom, point.inUseTo))
                .max(Comparator.<CalibratorPoint, LocalDate>comparing(
                                point -> point.inUseFrom, Comparator.nullsFirst(Comparator.naturalOrder()))
                        .thenComparing(point -> point.id))
                .map(point -> {
                    TraceabilityChain chain = new TraceabilityChain();
                    chain.id = -point.id;
                    chain.version = point.version + point.lot.version;
                    chain.manufacturer = Objects.toString(point.lot.manufacturer, "");
                    chain.calibrator = point.lot.material.isEmpty() ? point.lot.lot : point.lot.material;
                    chain.referenceMaterial = point.referenceMaterial;
                    chain.referenceProcedure = point.referenceProcedure;
                    chain.highestReference = HighestReference.DECLARED;
                    chain.source = "The certificate of " + point.point().lotName();
                    return chain;
                });
    }

    /** Where it is corrected. */
    public String address() {
        return recorded() ? "/records/traceability-chains/" + id : "/records/calibrators/" + -id;
    }

    /** False for one that follows from a certificate. */
    public boolean recorded() {
        return id > 0;
    }

    /** Ends it at what the manufacturer declares, unless it says more. */
    public void endAsDeclared() {
        if (highestReference == null && steps.isEmpty() && (referenceMaterial != null || referenceProcedure != null)) {
            highestReference = HighestReference.DECLARED;
        }
    }

    /** The reference materials that it leads through. */
    public List<String> materials() {
        return Stream.concat(
                        Stream.ofNullable(referenceMaterial),
                        steps.stream().filter(step -> !step.role().procedure()).map(ChainStep::name))
                .distinct()
                .toList();
    }

    /** What it leaves open or contradicts, each as a phrase. */
    public List<String> gaps() {
        List<String> gaps = new ArrayList<>();
        if (referenceMaterial == null && referenceProcedure == null) {
            gaps.add("the manufacturer declares neither a reference material nor a procedure");
        }
        HighestReference highest = highestReference;
        if (highest == null) {
            gaps.add("its highest reference is not known");
        } else if (highest != HighestReference.DECLARED
                && steps.stream().noneMatch(step -> step.role().leadsTo(highest))) {
            gaps.add(steps.isEmpty() ? "it has no steps" : "no step is of a kind that leads to its highest reference");
        } else if (highest.compareTo(HighestReference.MANUFACTURER) < 0
                && steps.stream().allMatch(step -> step.jctlm() == null)) {
            gaps.add("no step has been looked up in the JCTLM database");
        }
        IntStream.range(1, steps.size())
                .filter(i -> steps.get(i).role().outranks(steps.get(i - 1).role()))
                .forEach(i -> gaps.add(steps.get(i).name() + " stands below "
                        + steps.get(i - 1).name() + ", which is of a lower order"));
        double above = 0;
        for (ChainStep step : steps) {
            double own = Objects.requireNonNullElse(step.uncertaintyPercent(), above);
            if (own < above) {
                gaps.add("the uncertainty of " + step.name() + " is smaller than that of a step above it");
            }
            above = Math.max(above, own);
        }
        return gaps;
    }

    @Override
    public Record identity() {
        return new Identity(validFrom);
    }

    @Override
    public String figures() {
        return manufacturer
                + and("calibrator", calibrator)
                + and("material", referenceMaterial)
                + and("procedure", referenceProcedure);
    }
}
