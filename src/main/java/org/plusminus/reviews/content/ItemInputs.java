package org.plusminus.reviews.content;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.estimates.EqaSignal;
import org.plusminus.metrology.StoredFormat;
import org.plusminus.metrology.calculated.Formula;
import org.plusminus.metrology.model.Quantity;
import org.plusminus.metrology.topdown.EstimationSettings;
import org.plusminus.metrology.topdown.MeasurandData;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.metrology.topdown.Requirement;
import org.plusminus.metrology.topdown.UncertaintyProfile;
import org.plusminus.metrology.topdown.Verdict;

/**
 * The mathematics' own input, cut to what can count in the period, with every digit.
 *
 * @param fed a calculated measurand's inputs at each level
 * @param circumstances null in format 1
 */
@StoredFormat
public record ItemInputs(
        EstimationSettings settings,
        MeasurandData data,
        @Nullable Formula formula,
        List<List<Quantity>> fed,
        @Nullable Circumstances circumstances) {
    public record Lot(Of of, String name) {
        public enum Of {
            CALIBRATOR,
            CONTROL,
            REAGENT
        }

        public String words() {
            return of.name().toLowerCase(Locale.ROOT) + " lot " + name;
        }
    }

    /** Those that the results of these months name, and the calibrator lots that are in use in them. */
    public List<Lot> lots(Period months) {
        Stream<Lot> named = data.levels().stream()
                .flatMap(level -> level.groups().stream())
                .filter(group ->
                        formula == null && months.contains(group.month().atDay(1)))
                .flatMap(group -> Stream.of(
                        new Lot(Lot.Of.CONTROL, group.controlLot()),
                        new Lot(Lot.Of.CALIBRATOR, group.calibratorLot()),
                        new Lot(Lot.Of.REAGENT, group.reagentLot())));
        Stream<Lot> certified = data.calibratorPoints().stream()
                .filter(point -> months.overlaps(point.inUseFrom(), point.inUseTo()))
                .map(point -> new Lot(Lot.Of.CALIBRATOR, point.lot()));
        return Stream.concat(named, certified)
                .filter(lot -> !lot.name.isEmpty())
                .distinct()
                .sorted(Comparator.comparing(Lot::of).thenComparing(Lot::name))
                .toList();
    }

    /** The specification that the level was judged by. */
    public @Nullable Requirement requirement(Item.Level level) {
        return Requirement.applicable(
                        data.specifications(), LocalDate.MAX, level.figures().mean())
                .stream()
                .findFirst()
                .orElse(null);
    }

    /** Those of the estimate that has these levels. */
    public List<EqaSignal> eqaSignals(List<Item.Level> levels) {
        List<UncertaintyProfile.Point> points = levels.stream()
                .map(Item.Level::figures)
                .filter(level -> level.verdict() != Verdict.TOO_FEW_RESULTS)
                .flatMap(level ->
                        Stream.ofNullable(level.uc()).map(uc -> new UncertaintyProfile.Point(level.mean(), uc)))
                .toList();
        return EqaSignal.among(
                data.eqa(), points.isEmpty() ? null : new UncertaintyProfile(points, data.logarithmic()));
    }
}
