package org.plusminus.estimates.pages;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.estimates.Expiries;
import org.plusminus.estimates.VerdictStatus;
import org.plusminus.imports.watched.RefusedFiles;
import org.plusminus.metrology.statistics.Groups;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.ui.Link;
import org.plusminus.platform.ui.Option;

/**
 * What the Overview shows.
 *
 * @param all every measurand, the worst first
 * @param lastDay where the period has no results at all, the day of the last ones
 */
public record Overview(
        SelectedPeriod view,
        List<OverviewLine> all,

        @Nullable LocalDate lastDay,
        LocalDate today,
        List<Expiries.Expiry> expiries,
        List<RefusedFiles.RefusedFile> refusedFiles) {
    private static final int MOST_NAMED = 3;

    public record Count(VerdictStatus standing, long count, String link, boolean current) {}

    public record Warning(String sentence, String address, String measurands) {}

    /** The twelve months that end with {@link #lastDay}. */
    public @Nullable Link latest() {
        return lastDay == null ? null : SelectedPeriod.upTo("/", lastDay);
    }

    public long suspected() {
        return all.stream().filter(line -> line.suspicion() != null).count();
    }

    public long explainedBySuspects() {
        return all.stream()
                .filter(line -> line.suspicion() != null && line.suspicion().explainsFailure())
                .count();
    }

    /** How many measurands have results and lack a limit, a bias or a calibrator. */
    public long incomplete() {
        return all.stream()
                .filter(line -> line.estimate().levels().stream()
                        .anyMatch(level -> level.specification() == null || level.lacksATerm()))
                .count();
    }

    private String asked(String filter) {
        return view.form().raw(filter);
    }

    private Stream<OverviewLine> searched() {

        return all.stream()
                .filter(line -> asked("section").isEmpty() || asked("section").equals(line.measurand().section))
                .filter(line -> line.measurand().fits(asked("q")));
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
        Map<VerdictStatus, Long> counts =
                searched().collect(Collectors.groupingBy(OverviewLine::standing, Collectors.counting()));
        return Stream.of(VerdictStatus.values())
                .filter(standing -> standing.compareTo(VerdictStatus.NO_RESULTS) < 0 || counts.containsKey(standing))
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

    /** A lot that serves many measurands stands once. */
    public List<Warning> warnings() {
        return Groups.by(expiries, expiry -> expiry.sentence(today)).entrySet().stream()
                .map(same -> {
                    List<String> names = same.getValue().stream()
                            .map(Expiries.Expiry::measurand)
                            .distinct()
                            .toList();
                    return new Warning(
                            same.getKey(),
                            same.getValue().get(0).address(),
                            names.size() > MOST_NAMED
                                    ? Texts.count(names.size(), "measurand")
                                    : String.join(", ", names));
                })
                .toList();
    }

    public long understated() {
        return all.stream().filter(line -> line.estimate().understated()).count();
    }
}
