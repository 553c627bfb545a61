package org.plusminus.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** A data file of lines such as {@code key: word, other word}. Lines that share a key add up; # starts a comment. */
public record WordList(Map<String, List<String>> lines) {
    public static WordList load(String resource) {
        try (InputStream in = Objects.requireNonNull(WordList.class.getResourceAsStream("/words/" + resource))) {
            Map<String, List<String>> lines = new LinkedHashMap<>();
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.split(":", 2))
                    .forEach(line -> lines.computeIfAbsent(line[0].strip(), key -> new ArrayList<>())
                            .addAll(List.of(line[1].strip().split("\\s*,\\s*"))));
            return new WordList(lines);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public List<String> get(String key) {
        return lines.getOrDefault(key, List.of());
    }

    /** The key's words as {@link Texts#letters} gives them. */
    public Set<String> letters(String key) {
        return get(key).stream().map(Texts::letters).collect(Collectors.toSet());
    }
}
