package org.plusminus.records.catalogue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.platform.input.Bundled;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.Texts;

/** Finds the entries of library/analytes.csv that a measurand may be, by its name, its unit and the size of its values together. */
public final class Analytes {
    private static final Pattern SYSTEM = Pattern.compile(
            "(?i)^(S|P|B|S/P)[-–]|^(serum|plasma|blood) |[ ,(]+(in )?(serum|plasma|blood)\\)?$|; ?(subst|mass|cat|num|arb|stof)[^;]*$");

    private static final Pattern WHOLE_BLOOD = Pattern.compile("(?i)^B[-–]|\\bblood\\b");

    /** The catalogue is of blood. A system that is given must be one of its names. */
    private static final Pattern BLOOD = Pattern.compile(
            "|[av]?[spb]( [spb])?|.*\\b(ser|serum|suero|soro|siero|plas|plasma|bld|blood|blut|vollblut|sang|sangre|sangue|bloed)\\b.*");

    private static final Map<String, Analyte> ENTRIES = new LinkedHashMap<>();
    private static final Map<String, List<Meaning>> BY_NAME = new HashMap<>();

    /**
     * What a name may stand for.
     *
     * @param procedure such as "optical", where the name or the entry says; else ""
     * @param ambiguous whether the name is known to stand for other things too
     * @param guessed whether it may well stand for something that the catalogue does not have
     */
    public record Meaning(Analyte analyte, String procedure, boolean ambiguous, boolean guessed) {
        private Meaning guessedIf(boolean doubt) {
            return new Meaning(analyte, procedure, ambiguous, doubt);
        }

        /** Whether their results may be pooled, as far as the names say. */
        public boolean isLike(Meaning other) {
            return analyte.equals(other.analyte)
                    && (procedure.isEmpty() || other.procedure.isEmpty() || procedure.equals(other.procedure));
        }
    }

    /** @param sure whether there is one meaning, and name, unit and values all speak for it */
    public record Match(List<Meaning> meanings, boolean sure) {}

    static {
        // In the file, ? ends an ambiguous name, and @ comes before the procedure that a name implies.
        for (Form row : Bundled.rows("/library/analytes.csv")) {
            Analyte analyte = Analyte.read(row);
            ENTRIES.put(analyte.name(), analyte);
            for (String entry : (analyte.name() + "|" + row.raw("names")).split("\\|", -1)) {
                String[] parts = entry.split("@", -1);
                List<Meaning> meanings = BY_NAME.computeIfAbsent(key(parts[0]), key -> new ArrayList<>());
                if (!entry.isEmpty() && meanings.stream().noneMatch(known -> known.analyte.equals(analyte))) {
                    meanings.add(new Meaning(
                            analyte,
                            parts.length > 1 ? parts[1] : analyte.usualProcedure(),
                            parts[0].endsWith("?"),
                            false));
                }
            }
        }
    }

    private Analytes() {}

    /** A count is not a share, and the calcium ion not all calcium. */
    private static String key(String name) {
        return Texts.letters(name.replace("#", " abs").replaceAll("\\+\\+|2\\+", " ion"));
    }

    public static List<Analyte> all() {
        return List.copyOf(ENTRIES.values());
    }

    /** By the name alone. A digit at its end may be an assay's generation, as in CREA2, or a subclass, as in IgG2. */
    public static List<Meaning> meanings(String name) {
        String bare =
                BY_NAME.containsKey(key(name)) ? name : SYSTEM.matcher(name).replaceAll("");
        String key = key(bare);
        boolean shortened = !BY_NAME.containsKey(key) && key.matches("[a-z]{3,5}[1-4]");
        List<Meaning> found = BY_NAME.getOrDefault(shortened ? key.substring(0, key.length() - 1) : key, List.of());
        boolean ofBlood = WHOLE_BLOOD.matcher(name).find();
        return found.stream()
                // Here the case is the meaning: TG is more often triglycerides.
                .filter(meaning -> !"Tg".equals(bare) || meaning.analyte.molarMass() == null)
                .map(meaning -> meaning.guessedIf(shortened
                        || (meaning.ambiguous && found.size() == 1)
                        || (!bare.equals(name) && ofBlood != "Blood".equals(meaning.analyte.system()))))
                .toList();
    }

    /** Whether the catalogue knows both names, and as two things. */
    public static boolean differ(String name, String other) {
        List<Meaning> ones = meanings(name);
        List<Meaning> others = meanings(other);
        return Stream.of(ones, others)
                        .allMatch(all -> !all.isEmpty() && all.stream().noneMatch(Meaning::guessed))
                && ones.stream().noneMatch(one -> others.stream().anyMatch(one::isLike));
    }

    /** Whether they are two procedures for one analyte, such as PLT-I and PLT-F. */
    public static boolean differInProcedure(String name, String other) {
        return differ(name, other)
                && meanings(name).stream()
                        .anyMatch(one -> meanings(other).stream().anyMatch(two -> one.analyte.equals(two.analyte)));
    }

    /** @param typical a middle value of its results, if it has any */
    public static Match match(String name, String unit, @Nullable Double typical) {
        List<Meaning> named = meanings(name);
        List<Meaning> inUnit = named.stream()
                .filter(meaning -> unit.isEmpty() || meaning.analyte.isGivenIn(unit))
                .toList();
        List<Meaning> usual = inUnit.stream()
                .filter(meaning -> typical == null || meaning.analyte.isUsual(typical, unit))
                .toList();
        if (usual.size() != 1) {
            return new Match(usual.isEmpty() ? inUnit : usual, false);
        }
        Meaning only = usual.get(0);
        // Urea and urea nitrogen differ by less than controls do, so the size of the values never decides alone.
        return new Match(
                usual,
                inUnit.size() == 1
                        && !only.guessed
                        && (!unit.isEmpty() || "1".equals(only.analyte.unit()))
                        && (!only.ambiguous || typical != null));
    }

    /** The entry that the measurand is linked to, or else what its name, unit and values may be. */
    public static Match match(Measurand measurand, @Nullable Double typical) {
        Analyte linked = ENTRIES.get(measurand.analyte);
        if (linked != null) {
            return new Match(
                    List.of(meanings(measurand.name).stream()
                            .filter(meaning -> meaning.analyte.equals(linked))
                            .findFirst()
                            .orElse(new Meaning(linked, linked.usualProcedure(), false, false))),
                    true);
        }
        return BLOOD.matcher(Texts.words(Objects.toString(measurand.system, "")))
                        .matches()
                ? match(measurand.name, Objects.toString(measurand.unit, ""), typical)
                : new Match(List.of(), false);
    }

    /** What a value is multiplied by to give the measurand's unit. A molar mass is used only where the measurand is surely one entry, and the value's own name is not that of another. */
    public static Optional<Double> factor(String name, String unit, Measurand measurand) {
        String own = Objects.toString(measurand.unit, "");
        Match match = match(measurand, null);
        boolean ownName = Texts.key(name).equals(measurand.nameKey);
        return Units.factor(unit, own)
                .or(() -> match.meanings.stream()
                        .map(Meaning::analyte)
                        .filter(analyte -> match.sure
                                && (ownName
                                        || match(name, unit, null).meanings.stream()
                                                .filter(said -> !said.guessed)
                                                .map(Meaning::analyte)
                                                .toList()
                                                .equals(List.of(analyte))))
                        .findFirst()
                        .flatMap(analyte -> analyte.factor(unit, own)));
    }
}
