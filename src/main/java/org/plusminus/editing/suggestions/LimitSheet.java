package org.plusminus.editing.suggestions;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plusminus.editing.Editing;
import org.plusminus.editing.sheets.Sheet;
import org.plusminus.editing.sheets.SheetRow;
import org.plusminus.estimates.Estimate;
import org.plusminus.estimates.Wording;
import org.plusminus.imports.options.ImportKind;
import org.plusminus.metrology.topdown.Assessment;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.metrology.topdown.LimitKind;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.ui.Option;
import org.plusminus.records.fields.Field;
import org.plusminus.records.listings.RecordKind;
import org.plusminus.records.specifications.LibraryEntry;
import org.plusminus.records.specifications.Specification;

/** For each measurand one of the limits that it is offered, or the laboratory's own figure. */
@Singleton
class LimitSheet implements Sheet {
    private static final RecordKind KIND = RecordKind.SPECIFICATIONS;
    private static final String OFFER = "offer";
    private static final String CONFIRMED = "confirmed";
    private static final Option YES = new Option("yes", "Checked");
    private static final List<String> OWN = List.of("percent", "absolute", "unit", "kind", "source");
    private static final List<Field> COLUMNS = List.of(
            Field.choice(OFFER, "", LimitSource.values()).labelled("Suggestion"),
            Field.optional("percent", Field.Type.PERCENT, "").labelled("Own limit in %"),
            Field.optional("absolute", Field.Type.QUANTITY, "With both, the greater counts")
                    .labelled("Or absolute"),
            Field.text("unit", "Only if it is not the measurand's"),
            Field.choice(
                    "kind", "", LimitKind.TOTAL_ERROR, LimitKind.EXPANDED, LimitKind.STANDARD, LimitKind.RMS_ERROR),
            Field.text("source", "Where your figure comes from"),
            Field.yesOrNo(CONFIRMED, "Whether you have checked a CLIA or RiliBÄK figure against the official text")
                    .labelled("Official text"));

    private final Suggestions suggestions;

    LimitSheet(Suggestions suggestions) {
        this.suggestions = suggestions;
    }

    @Override
    public String code() {
        return "limits";
    }

    @Override
    public ImportKind vocabulary() {
        return ImportKind.SPECIFICATIONS;
    }

    @Override
    public List<Field> columns() {
        return COLUMNS;
    }

    @Override
    public List<String> pastedOrder() {
        return List.of("percent");
    }

    @Override
    public List<SheetRow> rows(List<Estimate> estimates) {
        LimitOffers offers = new LimitOffers(suggestions.policy());
        Map<Integer, List<LimitOffers.Offer>> offered = suggestions.profiles().stream()
                .collect(Collectors.toMap(profile -> profile.measurand().id, offers::to));
        return estimates.stream()
                .map(one -> row(one, offered.getOrDefault(one.measurand().id, List.of())))
                .toList();
    }

    private static SheetRow row(Estimate estimate, List<LimitOffers.Offer> offers) {
        List<SheetRow.Choice> choices = offers.stream()
                .map(offer -> new SheetRow.Choice(
                        new Option(offer.origin().code(), offer.title()),
                        (Texts.ended(SetUpView.outcome(estimate, offer.limits())) + " " + offer.about()).strip(),
                        offer.specifications(estimate.measurand(), "")))
                .toList();
        boolean transcribed = Stream.concat(
                        present(estimate).stream().map(one -> one.source),
                        offers.stream().map(LimitOffers.Offer::source))
                .anyMatch(source -> source.contains(LibraryEntry.UNCONFIRMED));
        boolean open = estimate.evidence().specifications().isEmpty()
                && !offers.isEmpty()
                && !offers.get(0).doubtful();
        return new SheetRow(
                estimate,
                state(estimate),
                Form.empty(),
                Form.empty().with(OFFER, open ? offers.get(0).origin() : null),
                List.of(
                        new SheetRow.Choices(OFFER, choices),
                        new SheetRow.Choices(
                                CONFIRMED,
                                transcribed ? List.of(new SheetRow.Choice(YES, "", List.of())) : List.of())));
    }

    private static List<Specification> present(Estimate estimate) {
        return estimate.evidence().specifications();
    }

    private static List<String> state(Estimate estimate) {
        LevelBudget worst = estimate.worstLevel();
        Assessment assessment = worst == null ? null : worst.assessment();

        String u = worst == null || assessment == null
                ? ""
                : "U is " + Wording.judged(assessment, estimate.unit()) + " at " + Texts.level(worst.name()) + ": ";
        return Stream.concat(
                        Stream.of(Texts.capital(u + estimate.standing().words())),
                        present(estimate).stream()
                                .map(one -> one.wording(estimate.measurand().unitSuffix(), estimate.unit())))
                .toList();
    }

    @Override
    public boolean overwrites(SheetRow row, Form changes) {
        return !present(row.estimate()).isEmpty()
                && changes.fields().stream().anyMatch(column -> !CONFIRMED.equals(column));
    }

    /** Without a day from which it holds, a new limit takes the place of all that the measurand has. */
    @Override
    public void save(SheetRow row, Form changes, Form whole, Editing.Edits edits) {
        boolean confirmed = changes.ticked(CONFIRMED);
        List<Form> limits = limits(row, changes);
        for (Specification old : present(row.estimate())) {
            if (!limits.isEmpty() && whole.raw("valid_from").isEmpty()) {
                edits.withdraw(KIND, old.id, whole.reason());
            } else if (limits.isEmpty() && confirmed) {
                edits.correct(
                        KIND,
                        old.id,
                        Form.empty().with("source", confirmed(old.source)),
                        "Checked against the official text.");
            }
        }
        for (Form limit : limits) {
            edits.create(
                    KIND,
                    limit.with("measurand", row.measurand().name)
                            .with("valid_from", whole.raw("valid_from"))
                            .with("source", confirmed ? confirmed(limit.raw("source")) : limit.raw("source"))
                            .with("rationale", (Texts.ended(whole.reason()) + " " + limit.raw("rationale")).strip()));
        }
    }

    /** The laboratory's own figure comes before a suggestion. */
    private static List<Form> limits(SheetRow row, Form changes) {
        String offer = changes.raw(OFFER);
        if (!changes.raw("percent").isEmpty()
                || !changes.raw("absolute").isEmpty()
                || (offer.isEmpty() && OWN.stream().anyMatch(changes.fields()::contains))) {
            return List.of(changes.only(OWN::contains));
        }
        return offer.isEmpty()
                ? List.of()
                : row.explained(COLUMNS.get(0)).stream()
                        .filter(choice -> choice.option().value().equals(offer))
                        .findFirst()
                        .orElseThrow(() -> new InputRefusedException(OFFER, "This is no longer suggested."))
                        .records()
                        .stream()
                        .map(Form::copy)
                        .toList();
    }

    private static String confirmed(String source) {
        return source.replace(LibraryEntry.UNCONFIRMED, "").strip();
    }
}
