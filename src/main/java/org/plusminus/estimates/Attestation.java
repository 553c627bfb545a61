package org.plusminus.estimates;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.Labelled;
import org.plusminus.metrology.StoredFormat;
import org.plusminus.metrology.statistics.StudyVerdict;
import org.plusminus.metrology.topdown.ProvisionalLevel;
import org.plusminus.platform.input.Prose;
import org.plusminus.platform.input.Texts;

/**
 * What a verification study says of its measurand.
 *
 * @param date on which the measuring ended; null until the approval, where none is typed
 * @param names the two things that were compared, or the analyser whose precision was studied
 * @param answer the study's own, in a sentence
 * @param provisional empty unless the study is to stand in for IQC
 */
@StoredFormat
public record Attestation(
        Subject subject,
        @Nullable LocalDate date,
        List<String> names,
        StudyVerdict verdict,
        @Prose String answer,
        List<ProvisionalLevel> provisional) {
    public enum Subject implements Labelled {
        ANALYSERS("Two analysers"),
        METHODS("Two methods"),
        REAGENT_LOTS("Two reagent lots"),
        CALIBRATOR_LOTS("Two calibrator lots"),
        PRECISION("Precision and trueness");

        private final String label;

        Subject(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    public Attestation dated(LocalDate approved) {
        return date == null ? new Attestation(subject, approved, names, verdict, answer, provisional) : this;
    }

    /** With the names that its analysers have now. */
    Attestation renamed(Map<String, String> present) {
        return subject == Subject.ANALYSERS
                ? new Attestation(
                        subject,
                        date,
                        names.stream()
                                .map(name -> present.getOrDefault(Texts.key(name), name))
                                .toList(),
                        verdict,
                        answer,
                        provisional)
                : this;
    }

    /** Such as "Two analysers (A and B)". */
    public String what() {
        return subject.label() + (names.isEmpty() ? "" : " (" + String.join(" and ", names) + ")");
    }

    public String outcome() {
        return switch (verdict) {
            case PASSED -> "Passed";
            case FAILED -> "Failed";
            case UNDECIDED -> "Not decided";
            case NOT_JUDGED -> "No requirement stated";
        };
    }

    Set<String> keys() {
        return names.stream().map(Texts::key).collect(Collectors.toSet());
    }
}
