package org.plusminus.estimates.pages;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.catalogue.Measurand;
import org.plusminus.estimates.Standing;
import org.plusminus.imports.watched.RefusedFiles;
import org.plusminus.input.Texts;
import org.plusminus.metrology.topdown.CrmData;
import org.plusminus.metrology.topdown.TopDown;
import org.plusminus.ui.Link;
import org.plusminus.ui.Option;

/**
 * What the Overview shows.
 *
 * @param all every measurand, the worst first
 * @param lastDay where the period has no results at all, the day of the last ones
 */
public record Overview(
        Viewpoint view,
        List<OverviewLine> all,

        @Nullable LocalDate lastDay,
        LocalDate today,
        List<RefusedFiles.RefusedFile> refusedFiles,
        boolean offersDemonstration) {
    private static final int WARNING_DAYS = 60;

    public record Count(Standing standing, long count, String link, boolean current) {}

    public record Expiry(Measurand measurand, String material, LocalDate day, boolean past) {}

    /** The twelve months that end with {@link #lastDay}. */
    public @Nullable Link latest() {
        return lastDay == null ? null : Viewpoint.upTo("/", lastDay);
    }

    private String asked(String filter) {
        return view.form().raw(filter);
    }

    private Stream<OverviewLine> searched() {
        String words = Texts.words(asked("q"));
        return all.stream()
                .filter(line -> asked("section").isEmpty() || asked("section").equals(line.measurand().section))
                .filter(line -> words.isEmpty()
                        || Texts.words(line.measurand().name + " " + Objects.toString(line.measurand().component, ""))
                                .contains(words));
    }

    public List<OverviewLine> lines() {
        return searched()
                .filter(line -> asked("verdict").isEmpty()
                        || asked("verdict").equals(line.standing().code()))
                .toList();
    }

    private Link filtered(String path, String verdict) {
        return view.link(path)
                .with("q", asked("q"))
                .with("section", asked("section"))
                .with("verdict", verdict);
    }

    /** Choosing the current verdict again shows all. */
    public List<Count> counts() {
        Map<Standing, Long> counts =
                searched().collect(Collectors.groupingBy(OverviewLine::standing, Collectors.counting()));
        return Stream.of(Standing.values())
                .filter(standing -> standing != Standing.NO_RESULTS || counts.containsKey(standing))
                .map(standing -> {
                    boolean current = standing.code().equals(asked("verdict"));
                    return new Count(
                            standing,
                            counts.getOrDefault(standing, 0L),
                            filtered("/", current ? "" : standing.code()).toString(),
                            current);
                })
                .toList();
    }

    public String exportQuery() {
        return filtered("", asked("verdict")).toString();
    }

    public List<Option> sections() {
        List<Option> sections = all.stream()
                .map(line -> line.measurand().section)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .map(name -> new Option(name, name))
                .toList();
        return sections.isEmpty() ? sections : Option.orNone("All sections", sections);
    }

    /** The certificates that expire soon, and those that have expired and are still in use. */
    public List<Expiry> expiries() {
        List<Expiry> expiries = new ArrayList<>();
        for (OverviewLine line : all) {
            TopDown topDown = line.estimate().topDown();
            for (CrmData crm : topDown.data().crms()) {
                LocalDate day = crm.expires();
                boolean inUse = topDown.studies().crms().stream()
                        .anyMatch(study -> study.crm().equals(crm));
                if (day != null && day.isBefore(today.plusDays(WARNING_DAYS)) && (inUse || !day.isBefore(today))) {
                    expiries.add(new Expiry(line.measurand(), crm.name(), day, day.isBefore(today)));
                }
            }
        }
        expiries.sort(Comparator.comparing(Expiry::day));
        return expiries;
    }
}
