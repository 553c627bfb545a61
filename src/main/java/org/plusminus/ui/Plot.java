package org.plusminus.ui;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Points in up to four kinds of mark, on a grid of 440 by 160. Its SVG has no text, which a PDF could not always draw:
 * a table around it holds the labels.
 *
 * @param reference the height of a dashed line, such as zero or a limit
 */
public record Plot(
        String title,
        Axis x,
        Axis y,
        List<Trace> traces,
        boolean joined,
        @Nullable Double reference) {
    private static final double WIDTH = 440;
    private static final double HEIGHT = 160;
    private static final List<String> SIGNS = List.of("●", "■", "▲", "◆");
    private static final List<String> COLOURS = List.of("#0b6477", "#b45309", "#6d4aa8", "#55656e");
    private static final List<String> MARKS = List.of(
            "m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0z",
            "m-2.7-2.7h5.4v5.4h-5.4z",
            "m0-4l3.7 6.5h-7.4z",
            "m0-4l4 4l-4 4l-4-4z");

    public record Point(double x, double y) {}

    public record Trace(String name, List<Point> points) {}

    /** A trace in SVG's notation. The line is "" unless the points are joined. */
    public record Drawn(String name, int style, String sign, String colour, String marks, String line) {}

    public List<Drawn> drawn() {
        return IntStream.range(0, traces.size())
                .mapToObj(i -> {
                    int style = i % MARKS.size();
                    List<String> places = traces.get(i).points.stream()
                            .map(point -> String.format(
                                    Locale.ROOT, "%.1f %.1f", WIDTH * x.fraction(point.x), height(point.y)))
                            .toList();
                    return new Drawn(
                            traces.get(i).name,
                            style,
                            SIGNS.get(style),
                            COLOURS.get(style),
                            places.stream()
                                    .map(place -> "M" + place + MARKS.get(style))
                                    .collect(Collectors.joining()),
                            joined && places.size() > 1 ? "M" + String.join("L", places) : "");
                })
                .toList();
    }

    public String grid() {
        Stream<String> across = IntStream.range(0, y.labels().size()).mapToObj(i -> across(y.first() + i * y.step()));
        Stream<String> down = IntStream.range(0, x.labels().size())
                .mapToObj(i -> String.format(
                        Locale.ROOT, "M%.1f 0v%.0f", WIDTH * x.fraction(x.first() + i * x.step()), HEIGHT));
        return Stream.concat(across, down).collect(Collectors.joining());
    }

    public String referenceLine() {
        return reference == null ? "" : across(reference);
    }

    public List<String> labelsDown() {
        List<String> labels = new ArrayList<>(y.labels());
        Collections.reverse(labels);
        return labels;
    }

    private String across(double value) {
        return String.format(Locale.ROOT, "M0 %.1fh%.0f", height(value), WIDTH);
    }

    private double height(double value) {
        return HEIGHT * (1 - y.fraction(value));
    }
}
