package org.plusminus.imports.pages;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plusminus.imports.storing.FileNames;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.Texts;
import org.plusminus.records.catalogue.Measurand;
import org.plusminus.records.catalogue.OwnNames;

/** How the preview of EQA results, limits or certificates starts: what is surely the laboratory's is matched, and what fits none of its measurands is left out. */
final class OwnMeasurands {
    /** The field that says that the preview has started so, after which its choices are the user's. */
    static final String PROPOSED = "proposed";
    /** Before a new name, the field with the measurand that it is to join. */
    static final String JOIN = "join.";

    private OwnMeasurands() {}

    /** A limit for "Glucose" is one for the laboratory's GLUC3, and must not create a second measurand. */
    static void matchByTheCatalogue(Form form, List<FileNames.OfMeasurand> all) {
        OwnNames own = new OwnNames(Measurand.inUse());
        for (FileNames.OfMeasurand one : all) {
            List<Measurand> meant = one.created() ? own.meantBy(one.name(), one.unit()) : List.of();
            if (meant.size() == 1) {
                form.with("alias.measurand." + one.name(), meant.get(0).name);
            }
        }
    }

    /**
     * Ticks the sure joins, and sets what is left out. Returns a notice of that, or "".
     *
     * @param all the file's names, with none left out
     */
    static String propose(Form form, List<FileNames.OfMeasurand> all, List<JoinOffers.Offer> joins, boolean anyIqc) {
        Set<String> offered = Stream.concat(
                        joins.stream().map(JoinOffers.Offer::name),
                        all.stream()
                                .map(FileNames.OfMeasurand::name)
                                .filter(name ->
                                        !form.raw("alias.measurand." + name).isEmpty()))
                .collect(Collectors.toSet());
        Set<String> sure = joins.stream()
                .filter(JoinOffers.Offer::sure)
                .map(JoinOffers.Offer::name)
                .collect(Collectors.toSet());
        joins.stream().filter(JoinOffers.Offer::sure).forEach(join -> form.with(JOIN + join.name(), join.into()));
        boolean anyOwn = all.stream().anyMatch(one -> offered.contains(one.name()) || (one.known() && anyIqc));
        // A name that was left out last time comes back once it is surely a measurand's, or that one's bias would stay
        // unknown.
        List<String> before = form.all("leaveOut").stream()
                .filter(name -> !sure.contains(name))
                .toList();
        List<String> foreign = all.stream()
                .filter(one -> anyOwn && one.created() && !offered.contains(one.name()))
                .map(FileNames.OfMeasurand::name)
                .toList();
        form.withAll(
                "leaveOut",
                Stream.concat(before.stream(), foreign.stream()).distinct().toList());
        return foreign.isEmpty()
                ? ""
                : "Only your own measurands are taken. Left out: " + Texts.some(foreign, 6)
                        + ". You can tick them below, or type which of yours they are.";
    }
}
