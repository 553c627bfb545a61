package org.plusminus.reviews;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plusminus.estimates.VerdictStatus;
import org.plusminus.platform.audit.AuditEvent;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.pdf.Fonts;
import org.plusminus.platform.ui.Option;
import org.plusminus.reviews.content.Action;
import org.plusminus.reviews.content.DecisionKind;
import org.plusminus.reviews.content.Item;
import org.plusminus.reviews.content.Resolution;

/**
 * What the page of one review shows.
 *
 * @param drift of a draft; nothing for a signed review
 * @param newest the latest revision of its month, which may be this one
 * @param uncovered the measurands that no review of its month has, where it is of a section
 */
public record ReviewView(
        Dossier dossier,
        Drafts.Drift drift,
        Review newest,
        List<String> uncovered,
        List<AuditEvent> events,
        Form form) {
    public Review review() {
        return dossier.review();
    }

    public List<Dossier.Case> open() {
        return dossier.settled(Resolution.Basis.OPEN);
    }

    /** Those that the form offers: the open ones, and any that was asked for. */
    public List<Dossier.Case> toDecide() {
        Stream<Dossier.Case> asked = dossier.cases().stream()
                .filter(one -> form.has("id", one.item().id()))
                .filter(one -> one.resolution().basis() != Resolution.Basis.OPEN
                        && !watched().contains(one));
        return Stream.of(asked, open().stream(), watched().stream())
                .flatMap(cases -> cases)
                .toList();
    }

    /** By which those to decide can be ticked together. None where all have one verdict. */
    public List<VerdictStatus> verdictsToDecide() {
        List<VerdictStatus> verdicts = toDecide().stream()
                .map(one -> one.item().standing())
                .distinct()
                .sorted()
                .toList();
        return verdicts.size() > 1 ? verdicts : List.of();
    }

    public List<Dossier.Case> decided() {
        return Stream.of(Resolution.Basis.DECIDED, Resolution.Basis.STANDING)
                .flatMap(basis -> dossier.settled(basis).stream())
                .toList();
    }

    public List<Dossier.Case> acceptable() {
        List<Dossier.Case> watched = watched();
        return dossier.settled(Resolution.Basis.ACCEPTABLE).stream()
                .filter(one -> !watched.contains(one))
                .toList();
    }

    public List<Option> kinds() {
        Stream<Option> continued =
                toDecide().stream().anyMatch(one -> !openActions(one).isEmpty())
                        ? Stream.of(new Option(Decisions.CONTINUE, "Continue its open corrective action"))
                        : Stream.empty();
        return Option.orNone(
                "Choose…",
                Stream.concat(Option.of(List.of(DecisionKind.values())).stream(), continued)
                        .toList());
    }

    public boolean isNewest() {
        return newest.id() == review().id();
    }

    public boolean signableBy(String user) {
        return review().pending()
                && isNewest()
                && open().isEmpty()
                && watched().isEmpty()
                && drift.verdicts().isEmpty()
                && !dossier.cases().isEmpty()
                && dossier.signatures().stream()
                        .noneMatch(signature -> signature.user().equals(user));
    }

    public boolean divisible() {
        return review().draft()
                && dossier.heading().section() == null
                && dossier.heading().revision() == 1
                && dossier.items().stream()
                                .map(item -> item.use().section())
                                .distinct()
                                .count()
                        > 1;
    }

    public String evidence(Item item) {
        return review().address() + "/report?measurand=" + item.id();
    }

    /** The acceptable ones that the signature must not sweep in. */
    public List<Dossier.Case> watched() {
        return dossier.watched();
    }

    public List<Action> openActions(Dossier.Case one) {
        return dossier.actions().stream()
                .filter(action -> action.closedOn() == null
                        && action.measurandId() == one.item().id())
                .toList();
    }

    /** The characters of the laboratory's own texts that no font here can print. */
    public String unprintable() {
        Stream<String> own = dossier.cases().stream()
                .flatMap(one -> Stream.of(
                                one.item().name(),
                                one.item().unitSuffix(),
                                one.resolution().sentence(),
                                one.item().definition(),
                                one.item().lots(),
                                one.item().exclusions(),
                                one.item().chain(),
                                one.item().use(),
                                one.item().eqa(),
                                one.item().levels().stream()
                                        .map(level -> level.name() + level.specification() + level.rationale())
                                        .toList())
                        .map(String::valueOf));
        return Fonts.of(dossier.heading() + own.collect(Collectors.joining()) + dossier.actions())
                .lacking();
    }
}
