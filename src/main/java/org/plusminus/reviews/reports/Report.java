package org.plusminus.reviews.reports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plusminus.estimates.Finding;
import org.plusminus.estimates.VerdictStatus;
import org.plusminus.metrology.statistics.Groups;
import org.plusminus.metrology.topdown.Model;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.ui.Link;
import org.plusminus.platform.ui.Option;
import org.plusminus.platform.ui.Plot;
import org.plusminus.reviews.Dossier;
import org.plusminus.reviews.ReviewStatus;
import org.plusminus.reviews.content.Heading;
import org.plusminus.reviews.content.Item;
import org.plusminus.reviews.content.Resolution;

/**
 * The evidence report of a review, or of one of its measurands. It reads nothing but the dossier.
 *
 * @param only the measurand's id, where it is of one
 * @param logo the address of the image
 */
public record Report(
        Dossier dossier, @Nullable Integer only, @Nullable String logo) {
    /** With more, a measurand's exclusions are counted by reason. */
    private static final int MOST_EXCLUSIONS = 40;

    public record Count(VerdictStatus standing, long count) {}

    public record Reason(String reason, int count) {}

    public Heading heading() {
        return dossier.heading();
    }

    public boolean calculates() {
        return dossier.items().stream().anyMatch(item -> item.estimate().calculatedBy() != null);
    }

    public String title() {
        return "Measurement uncertainty"
                + (only == null ? "" : " of " + dossier.items().get(0).name()) + ": "
                + heading().title();
    }

    public String query() {
        return new Link("").with("measurand", only).toString();
    }

    /** What every page says, if the report is not the final evidence; else "". */
    public String mark() {
        ReviewStatus status = dossier.review().status();
        return status == ReviewStatus.SIGNED ? "" : status.label().toUpperCase(Locale.ROOT);
    }

    public List<Count> counts() {
        return Groups.by(dossier.items(), Item::standing).entrySet().stream()
                .map(same -> new Count(same.getKey(), same.getValue().size()))
                .sorted(Comparator.comparing(Count::standing))
                .toList();
    }

    public List<Dossier.Case> decided() {
        return dossier.settled(Resolution.Basis.OPEN, Resolution.Basis.DECIDED, Resolution.Basis.STANDING);
    }

    public List<IsoRequirements.Line> requirements() {
        return IsoRequirements.of(dossier);
    }

    public List<Plot> plots(Item item) {
        return Charts.of(item, heading().period());
    }

    /** Each once, with the levels that it holds for. */
    public List<Item.Fact> specifications(Item item) {
        Function<Item.Level, String> wording = level -> Objects.toString(level.specification(), "None")
                + (level.rationale() == null ? "" : ". Rationale: " + level.rationale());
        List<Item.Fact> facts = new ArrayList<>();
        Groups.by(item.levels(), wording).forEach((words, levels) -> {
            String of = levels.stream().map(this::level).collect(Collectors.joining(", ", " of ", ""));
            facts.add(new Item.Fact(
                    "Specification" + (levels.size() == item.levels().size() ? "" : of), words));
        });
        return facts;
    }

    /** Empty where the exclusions are few enough to be listed. */
    public List<Reason> reasons(Item item) {
        return item.exclusions().size() <= MOST_EXCLUSIONS
                ? List.of()
                : Groups.by(item.exclusions(), Item.Exclusion::reason).entrySet().stream()
                        .map(same -> new Reason(same.getKey(), same.getValue().size()))
                        .toList();
    }

    public String level(Item.Level level) {
        return Texts.level(level.name());
    }

    public List<Item> alone(Item item) {
        return List.of(item);
    }

    public String names(List<Item> items) {
        return Texts.some(items.stream().map(Item::name).toList());
    }

    public ClinicianStatement statement() {
        return new ClinicianStatement(dossier.items());
    }

    /** The measurands whose U is not by the laboratory's model, by the model that it is by. */
    public List<Item.Fact> departures() {
        Model own = heading().model();
        List<Item> measured = dossier.items().stream()
                .filter(item -> own != null
                        && item.estimate().calculatedBy() == null
                        && !item.levels().isEmpty()
                        && !model(item).equals(own.label()))
                .toList();
        return Groups.by(measured, Report::model).entrySet().stream()
                .map(same -> new Item.Fact(
                        same.getKey(), same.getValue().stream().map(Item::name).collect(Collectors.joining(", "))))
                .toList();
    }

    private static String model(Item item) {
        boolean withoutData = item.estimate().findings().stream()
                .anyMatch(finding -> finding.code() == Finding.Code.MODEL_WITHOUT_DATA);
        return withoutData
                ? Model.RIGO_BONNIN.label() + ", for want of data"
                : Option.labelOf(
                        Option.of(List.of(Model.values())),
                        item.estimate().settings().model());
    }
}
