package org.plusminus.estimates.diagnosis;

import io.quarkus.qute.RawString;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.nodes.Entities;
import org.plusminus.metrology.Labelled;
import org.plusminus.metrology.control.ControlCharts.Point;
import org.plusminus.metrology.control.ControlResult;
import org.plusminus.metrology.control.ControlRule;
import org.plusminus.metrology.control.Limits;
import org.plusminus.metrology.statistics.Groups;
import org.plusminus.platform.input.Moment;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.ui.Numbers;

/**
 * The chart of one level on one analyser. Across, places are in percent of the width, so that it fits any screen with
 * its marks and letters undistorted. Down, they are in pixels.
 */
public record LeveyJennings(String level, String analyser, List<Point> points, TimeAxis axis) {

    static final int MOST_DOTS = 400;
    private static final int COLUMNS = 200;
    private static final int MIDDLE = 80;
    private static final int PIXELS_PER_SD = 17;
    private static final double EDGE = 4.25;
    private static final int FIRST_LANE = 190;
    private static final int LANE = 15;

    /** The width of a letter in a lot's name, in percent of a tablet's chart. */
    private static final double LETTER = 1.05;

    /** In the order in which one mark gives way to the next. */
    public enum Mark implements Labelled {
        PLAIN("Result"),
        WARNING("Warning, 1-2s"),
        FLAGGED("Breaks a rule"),
        SUSPECT("Suspected gross error"),
        EXCLUDED("Excluded");

        private final String label;

        Mark(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }

        static Mark of(Point point) {
            if (point.result().excluded() || point.suspect()) {
                return point.suspect() ? SUSPECT : EXCLUDED;
            }
            return point.flagged() ? FLAGGED : point.broken().isEmpty() ? PLAIN : WARNING;
        }
    }

    /** @param beyond whether it lies outside the chart, and is drawn at its edge */
    public record Dot(long id, double x, double y, String mark, boolean beyond, String title) {
        /** The query is escaped already, and nothing else in it is a user's text. */
        private String svg(String query) {
            String place = "x=\"" + x + "%\" y=\"" + y + "\"/>";
            return "<a href=\"/records/iqc/" + id + query + "\" tabindex=\"-1\"><title>" + title + "</title>"
                    + (beyond
                            ? "<use class=\"" + mark + "\" href=\"#beyond" + (y > MIDDLE ? "-below" : "") + "\" "
                                    + place
                            : "")
                    + (Mark.PLAIN.code().equals(mark)
                            ? "<circle cx=\"" + x + "%\" cy=\"" + y + "\" r=\"2\"/>"
                            : "<use class=\"" + mark + "\" href=\"#mark-" + mark + "\" " + place)
                    + "</a>";
        }
    }

    /** @param value "" where the chart has several sets of limits */
    public record Line(int y, String label, String value, int sds) {}

    /** @param name "" where there is no room for it before the next */
    public record LotStart(double x, String name, String title, boolean change) {}

    public record Lane(String title, int y, List<LotStart> starts) {}

    /** By level, in the order given, and then by analyser. */
    public static List<LeveyJennings> of(List<Point> points, List<String> levels) {
        if (points.isEmpty()) {
            return List.of();
        }
        TimeAxis axis = new TimeAxis(
                points.get(0).result().time().toLocalDate(),
                points.get(points.size() - 1).result().time().toLocalDate());
        List<LeveyJennings> charts = new ArrayList<>();
        Groups.by(points, point -> point.result().control().level())
                .forEach((level, own) -> Groups.by(
                                own, point -> point.result().control().analyser())
                        .forEach((analyser, series) -> charts.add(new LeveyJennings(level, analyser, series, axis))));
        charts.sort(Comparator.<LeveyJennings>comparingInt(chart -> levels.indexOf(chart.level))
                .thenComparing(LeveyJennings::level)
                .thenComparing(LeveyJennings::analyser));
        return charts;
    }

    public String title() {
        return Texts.capital(Texts.level(level))
                + (analyser.isEmpty() ? "" : " · " + analyser)
                + (points.get(0).result().antilog() == null ? "" : " · in log10");
    }

    public String summary() {
        long warnings = count(point -> Mark.of(point) == Mark.WARNING);
        long flagged = count(Point::flagged);
        long suspected = count(Point::suspect);
        long excluded = count(point -> Mark.of(point) == Mark.EXCLUDED);
        long unjudged =
                count(point -> !point.result().excluded() && !point.limits().judge());
        String why = " not judged, since rules need an SD from " + Limits.ENOUGH_RESULTS + " results of a lot";
        return Texts.count(points.size(), "result")
                + (warnings == 0 ? "" : ", " + Texts.count(warnings, "warning"))
                + (flagged == 0 ? "" : ", " + Texts.whole(flagged) + " flagged")
                + (suspected == 0 ? "" : ", " + suspected + " suspected")
                + (excluded == 0 ? "" : ", " + Texts.whole(excluded) + " excluded")
                + (unjudged == 0 ? "" : ", " + Texts.whole(unjudged) + why);
    }

    private long count(Predicate<Point> test) {
        return points.stream().filter(test).count();
    }

    public boolean thinned() {
        return points.size() > MOST_DOTS;
    }

    /**
     * Of a long series, the highest and the lowest of each mark in each narrow column; and every result that is excluded,
     * suspected or beyond 3 SD, unless those alone would fill the chart.
     */
    List<Point> drawn() {
        if (!thinned()) {
            return points;
        }
        Set<Long> kept = new HashSet<>();
        Comparator<Point> height = Comparator.comparingDouble(Point::distance);
        for (List<Point> marked : Groups.by(points, Mark::of).values()) {
            for (List<Point> column : Groups.by(marked, this::column).values()) {
                kept.add(Collections.min(column, height).result().id());
                kept.add(Collections.max(column, height).result().id());
            }
        }
        points.stream()
                .filter(point -> point.suspect() || point.result().excluded() || Math.abs(point.distance()) > 3)
                .sorted(Comparator.comparingDouble(point -> -Math.abs(point.distance())))
                .limit(MOST_DOTS)
                .forEach(point -> kept.add(point.result().id()));
        return points.stream()
                .filter(point -> kept.contains(point.result().id()))
                .toList();
    }

    private int column(Point point) {
        return (int) (axis.percent(point.result().time()) * COLUMNS / 100);
    }

    /** The marked ones last, and so on top. */
    public List<Dot> dots() {
        return drawn().stream()
                .sorted(Comparator.comparing(Mark::of))
                .map(this::dot)
                .toList();
    }

    /** The dots as SVG. A page has thousands, and a template takes half of its time to write them. */
    public RawString marks(String query) {
        String escaped = Entities.escape(query);
        return new RawString(dots().stream().map(dot -> dot.svg(escaped)).collect(Collectors.joining()));
    }

    private Dot dot(Point point) {
        ControlResult result = point.result();
        Mark mark = Mark.of(point);
        double distance = point.distance();
        String title = new Moment(result.time(), result.timed()) + ": " + Numbers.exact(result.given())
                + (Double.isFinite(distance) ? ", " + Numbers.signed(distance) + " SD" : "")
                + (point.broken().isEmpty() ? "" : ". " + ControlRule.labels(point.broken()))
                + (mark == Mark.SUSPECT || mark == Mark.EXCLUDED ? ". " + mark.label() : "");
        double x = axis.percent(result.time());
        return new Dot(result.id(), x, y(distance), mark.code(), Math.abs(distance) > EDGE, title);
    }

    /** Through the results that count, on a grid that is 100 wide. A thinned series has none, since it would skip results. */
    public String path() {
        return points.stream()
                .filter(point -> !thinned() && !point.result().excluded())
                .map(point -> axis.percent(point.result().time()) + "," + y(point.distance()))
                .collect(Collectors.joining(" "));
    }

    private static double y(double distance) {
        return Math.round(10 * (MIDDLE - PIXELS_PER_SD * Math.max(-EDGE, Math.min(EDGE, distance)))) / 10.0;
    }

    public List<Line> lines() {
        Limits first = points.get(0).limits();
        boolean one = first.sd() > 0
                && points.stream().allMatch(point -> point.limits().equals(first));
        return IntStream.rangeClosed(-3, 3)
                .mapToObj(sds -> new Line(
                        MIDDLE - PIXELS_PER_SD * sds,
                        sds == 0 ? "Mean" : (sds > 0 ? "+" : "−") + Math.abs(sds) + " SD",
                        one ? Numbers.mean(first.mean() + sds * first.sd(), first.sd()) : "",
                        Math.abs(sds)))
                .toList();
    }

    /** One for each kind of lot that the results name. */
    public List<Lane> lanes() {
        List<Lane> lanes = new ArrayList<>();
        BiConsumer<String, Function<ControlResult.Origin, String>> add = (title, lot) -> {
            List<LotStart> starts = starts(title, lot);
            if (!starts.isEmpty()) {
                lanes.add(new Lane(title, FIRST_LANE + LANE * lanes.size(), starts));
            }
        };
        add.accept("Control", origin -> origin.control().lot());
        add.accept("Calibrator", ControlResult.Origin::calibratorLot);
        add.accept("Reagent", ControlResult.Origin::reagentLot);
        return lanes;
    }

    /** Each lot once, at its first result: two lots are often run side by side for a while. */
    private List<LotStart> starts(String kind, Function<ControlResult.Origin, String> lot) {
        Map<String, ControlResult> byLot = new LinkedHashMap<>();
        points.forEach(point -> byLot.putIfAbsent(lot.apply(point.result().origin()), point.result()));
        byLot.remove("");
        List<ControlResult> firsts = List.copyOf(byLot.values());
        List<LotStart> starts = new ArrayList<>();
        for (int i = 0; i < firsts.size(); i++) {
            ControlResult first = firsts.get(i);
            String name = lot.apply(first.origin());
            double x = axis.percent(first.time());
            double next = i + 1 < firsts.size() ? axis.percent(firsts.get(i + 1).time()) : 107;
            String title = kind + " lot " + name + ", from " + first.time().toLocalDate();
            boolean change = first.id() != points.get(0).result().id();
            starts.add(new LotStart(x, next - x > LETTER * (name.length() + 1) ? name : "", title, change));
        }
        return starts;
    }

    public int height() {
        return FIRST_LANE + LANE * (lanes().size() - 1) + 6;
    }
}
