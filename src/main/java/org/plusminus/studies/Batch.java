package org.plusminus.studies;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plusminus.estimates.Attestation;
import org.plusminus.estimates.WorkingStep;
import org.plusminus.metrology.statistics.Groups;
import org.plusminus.metrology.statistics.StudyVerdict;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.runtime.Secrets;
import org.plusminus.platform.ui.Columns;
import org.plusminus.studies.frame.Document;
import org.plusminus.studies.frame.Exhibit;
import org.plusminus.studies.frame.Section;

/** The studies that one table made, as they stand now. */
public record Batch(int id, String title, StudyKind kind, List<Member> members) {
    /**
     * @param fresh null where it gives no result any more, for the reason in problem
     * @param approved whether it is as its latest version has it
     */
    public record Member(Study study, @Nullable Evaluated fresh, String problem, boolean approved) {
        public String measurand() {
            return study.json().path("measurand").asText("");
        }

        public @Nullable Attestation says() {
            return fresh == null ? null : fresh.attestation();
        }

        public StudyVerdict verdict() {
            Attestation says = says();
            return says == null ? StudyVerdict.UNDECIDED : says.verdict();
        }

        public String outcome() {
            Attestation says = says();
            return says == null ? "No result" : says.outcome();
        }

        public String answer() {
            return fresh == null ? problem : fresh.document().headline();
        }

        public List<String> cautions() {
            return fresh == null ? List.of() : fresh.document().cautions();
        }

        public String status() {
            return !approved && study.approvals > 0 && !study.changedSince
                    ? "Changed since version " + study.approvals
                    : study.status();
        }

        public boolean waiting() {
            return fresh != null && !approved;
        }
    }

    public String address() {
        return "/studies/batches/" + id;
    }

    public long waiting() {
        return members.stream().filter(Member::waiting).count();
    }

    /** Tells whether an approver saw these studies with these figures. */
    public String fingerprint() {
        return Secrets.hash(members.stream()
                .map(one -> one.study.id + " " + one.study.version + " "
                        + (one.fresh == null ? "" : one.fresh.fingerprint()))
                .collect(Collectors.joining(",")));
    }

    public String headline() {
        return Texts.count(members.size(), "measurand") + ". "
                + Groups.by(members, Member::outcome).entrySet().stream()
                        .map(same -> same.getKey() + ": " + same.getValue().size() + ".")
                        .collect(Collectors.joining(" "));
    }

    /** Its first table is what is exported. Printed, the long answers stand below that, where they have room. */
    Document document(boolean printed) {
        Columns<Member> table = new Columns<>(members)
                .text("Measurand", Member::measurand)
                .text("Outcome", Member::outcome)
                .text("Study", one -> one.study.id)
                .text("Status", Member::status);
        if (!printed) {
            table.text("Answer", Member::answer).text("Cautions", one -> String.join(" ", one.cautions()));
        }
        List<WorkingStep> answers = members.stream()
                .map(one -> WorkingStep.of(one.measurand(), one.answer() + " " + String.join(" ", one.cautions())))
                .toList();
        return new Document(
                headline(),
                List.of(),
                List.of(
                        Section.of(
                                "Summary",
                                "Those that failed come first, and then those that are not decided. Each study is a document of its own.",
                                Exhibit.of(table.table())),
                        Section.of("Answers and cautions", "", Exhibit.ofSteps(answers))));
    }
}
