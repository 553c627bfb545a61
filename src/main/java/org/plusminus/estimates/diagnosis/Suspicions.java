package org.plusminus.estimates.diagnosis;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.plusminus.estimates.Estimate;
import org.plusminus.estimates.VerdictStatus;
import org.plusminus.metrology.control.ControlCharts;
import org.plusminus.metrology.control.ControlResult;
import org.plusminus.metrology.control.GrossError;
import org.plusminus.metrology.topdown.LevelData;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.metrology.topdown.TopDown;
import org.plusminus.records.iqc.ChartRecords;
import org.plusminus.records.iqc.MonthlyStatistics;

/** Looks for gross errors in many measurands at once. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class Suspicions {
    /** The Overview does not wait for the single results of a measurand with more. */
    private static final long MOST_AT_A_GLANCE = 20_000;

    private static final long MOST_IN_MEMORY = 200_000;

    private final ChartRecords charts;
    private final MonthlyStatistics statistics;
    /** By measurand. An entry holds for as long as the results and the names that it was found under do, on any node. */
    private final Map<Integer, Found> found = new ConcurrentHashMap<>();

    /** What a search rests on. */
    private record Basis(Period period, long revision, List<LevelData> levels) {
        static Basis of(Estimate estimate, Map<Integer, Long> revisions) {
            return new Basis(
                    estimate.topDown().period(),
                    revisions.getOrDefault(estimate.measurand().id, 0L),
                    estimate.topDown().data().levels());
        }
    }

    private record Found(
            Basis basis, List<GrossError> errors, @Nullable List<LevelData> without) {}

    Suspicions(ChartRecords charts, MonthlyStatistics statistics) {
        this.charts = charts;
        this.statistics = statistics;
    }

    public List<Suspicion> ofThoseThatFail(List<Estimate> estimates) {
        return among(
                estimates.stream()
                        .filter(one ->
                                one.standing() == VerdictStatus.NOT_ACCEPTABLE && results(one) <= MOST_AT_A_GLANCE)
                        .toList(),
                true);
    }

    /** Those that have any. The results are read anew, since their ids may go into an exclusion. */
    public List<Suspicion> among(List<Estimate> estimates) {
        return among(estimates, false);
    }

    private List<Suspicion> among(List<Estimate> estimates, boolean remembered) {
        if (estimates.isEmpty()) {
            return List.of();
        }
        Period period = estimates.get(0).topDown().period();
        // Before the results, so that a change in between makes the next look search again.
        Map<Integer, Long> revisions = statistics.revisions(
                estimates.stream().map(one -> one.measurand().id).toList(), period);
        Map<Integer, Found> known = new HashMap<>(remembered ? found : Map.of());
        List<Estimate> batch = new ArrayList<>();
        long size = 0;
        for (Estimate estimate : estimates) {
            Found last = known.get(estimate.measurand().id);
            if (last == null || !last.basis.equals(Basis.of(estimate, revisions))) {
                batch.add(estimate);
                size += results(estimate);
            }
            if (size > MOST_IN_MEMORY) {
                search(batch, revisions, known);
                batch.clear();
                size = 0;
            }
        }
        search(batch, revisions, known);
        return estimates.stream()
                .flatMap(one -> suspicion(one, Objects.requireNonNull(known.get(one.measurand().id))).stream())
                .toList();
    }

    private static long results(Estimate estimate) {
        return estimate.topDown().data().levels().stream()
                .flatMap(level -> level.groups().stream())
                .mapToLong(group -> group.moments().n())
                .sum();
    }

    private void search(List<Estimate> estimates, Map<Integer, Long> revisions, Map<Integer, Found> known) {
        if (estimates.isEmpty()) {
            return;
        }
        Period period = estimates.get(0).topDown().period();
        Map<Integer, List<ControlResult>> results =
                charts.results(estimates.stream().map(Estimate::measurand).toList(), period);
        for (Estimate estimate : estimates) {
            ControlCharts own = ControlCharts.of(
                    results(estimate) == 0 ? List.of() : results.getOrDefault(estimate.measurand().id, List.of()),
                    List.of(),
                    Set.of());
            List<LevelData> without = own.suspects().isEmpty()
                    ? null
                    : new EstimateDiagnosis(estimate, own)
                            .without(own.suspects().stream()
                                    .map(GrossError::result)
                                    .toList())
                            .map(then -> then.data().levels())
                            .orElse(null);
            Found now = new Found(Basis.of(estimate, revisions), own.suspects(), without);
            known.put(estimate.measurand().id, now);
            found.put(estimate.measurand().id, now);
        }
    }

    private static Optional<Suspicion> suspicion(Estimate estimate, Found found) {
        TopDown all = estimate.topDown();
        return found.errors.isEmpty()
                ? Optional.empty()
                : Optional.of(new Suspicion(
                        estimate,
                        found.errors,
                        found.without == null
                                ? null
                                : new Estimate(
                                        estimate.measurand(),
                                        all.with(found.without, all.data().eqa()),
                                        estimate.records(),
                                        estimate.evidence(),
                                        null)));
    }
}
