package org.plusminus.estimates;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plusminus.metrology.calculated.Formula;
import org.plusminus.metrology.statistics.Groups;
import org.plusminus.metrology.topdown.EqaItem;
import org.plusminus.metrology.topdown.EstimationSettings;
import org.plusminus.metrology.topdown.LevelData;
import org.plusminus.metrology.topdown.Logarithms;
import org.plusminus.metrology.topdown.LongTerm;
import org.plusminus.metrology.topdown.MeasurandData;
import org.plusminus.metrology.topdown.Model;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.metrology.topdown.TopDown;
import org.plusminus.metrology.topdown.ValueScale;
import org.plusminus.platform.database.PerState;
import org.plusminus.platform.database.Sql;
import org.plusminus.records.LaboratoryRecord;
import org.plusminus.records.Records;
import org.plusminus.records.calibrators.CalibratorPoint;
import org.plusminus.records.catalogue.Aliases;
import org.plusminus.records.catalogue.Catalogue;
import org.plusminus.records.catalogue.Measurand;
import org.plusminus.records.catalogue.Names;
import org.plusminus.records.crm.CrmCertificate;
import org.plusminus.records.crm.CrmResult;
import org.plusminus.records.eqa.EqaPeriods;
import org.plusminus.records.iqc.ImprecisionComparison;
import org.plusminus.records.iqc.IqcPeriods;
import org.plusminus.records.iqc.LevelRecords;
import org.plusminus.records.laboratory.Laboratory;
import org.plusminus.records.specifications.Specification;
import org.plusminus.records.traceability.TraceabilityChain;

/** Gathers a period's records and has metrology estimate from them. Nothing is stored in the database. */
@ApplicationScoped
public class Estimates {
    /** More at once would finish no sooner, and each holds a connection and all of the period's statistics. */
    private final Semaphore turns = new Semaphore(Runtime.getRuntime().availableProcessors(), true);

    private final PerState<Period, List<Estimate>> known;
    private final Sql sql;
    private final Records records;
    private final IqcPeriods iqc;
    private final AppliedStudies studies;
    private final Aliases aliases;

    Estimates(Sql sql, Records records, IqcPeriods iqc, AppliedStudies studies, Aliases aliases) {
        this.studies = studies;
        this.aliases = aliases;
        this.sql = sql;
        known = new PerState<>(sql, 2);
        this.records = records;
        this.iqc = iqc;
    }

    public List<Estimate> ofAll(Period period) {
        return known.get(period, () -> ofAll(period, all -> all));
    }

    /** @param further reads more of the records, from the same state of the database */
    public <T> T ofAll(Period period, Function<List<Estimate>, T> further) {
        turns.acquireUninterruptibly();
        try {
            return fromOneState(() -> further.apply(within(Measurand.inUse(), period)));
        } finally {
            turns.release();
        }
    }

    public Estimate of(int measurandId, Period period) {
        return fromOneState(() -> within(List.of(Measurand.byId(measurandId)), period))
                .get(0);
    }

    /** So that an import that ends meanwhile is wholly in or wholly out. */
    @Transactional(Transactional.TxType.REQUIRES_NEW)
    public <T> T fromOneState(Supplier<T> reading) {
        records.readOneSnapshot();
        return reading.get();
    }

    /** In the caller's transaction, which must keep the records still. */
    @Transactional(Transactional.TxType.MANDATORY)
    public List<Estimate> within(List<Measurand> measurands, Period period) {
        return within(measurands, period, measurands.size() == 1);
    }

    /** @param forEveryModel whether to read the earlier EQA results too, which otherwise only the long-term model gets */
    @Transactional(Transactional.TxType.MANDATORY)
    public List<Estimate> within(List<Measurand> measurands, Period period, boolean forEveryModel) {
        List<Estimate> measured = measured(measurands, period, forEveryModel);
        List<Formula.Feed> feeds = measured.stream()
                .flatMap(one -> Stream.ofNullable(one.evidence().model()))
                .flatMap(model -> model.figures().feeds().stream())
                .toList();
        if (feeds.isEmpty()) {
            return measured;
        }
        Catalogue catalogue = new Catalogue(aliases);
        List<Measurand> others = feeds.stream()
                .flatMap(feed -> catalogue.findMeasurand(feed.measurand()).stream())
                .filter(input -> measurands.stream().noneMatch(one -> one.id.equals(input.id)))
                .distinct()
                .toList();
        Map<Integer, Estimate> sources = new HashMap<>();
        Stream.concat(measured.stream(), others.isEmpty() ? Stream.empty() : measured(others, period, false).stream())
                .forEach(one -> sources.put(one.measurand().id, one));
        return measured.stream()
                .map(one ->
                        one.calculatedFrom(name -> catalogue.findMeasurand(name).map(input -> sources.get(input.id))))
                .toList();
    }

    /** From each measurand's own records. One that is calculated has no levels yet. */
    private List<Estimate> measured(List<Measurand> measurands, Period period, boolean forEveryModel) {
        List<Integer> ids = measurands.stream().map(measurand -> measurand.id).toList();
        Map<Integer, Applied<Formula>> models = studies.of(ids, AppliedStudies.Use.MODEL, Formula.class);
        Map<Integer, Applied<Applied.Preanalytics>> preanalytics =
                studies.of(ids, AppliedStudies.Use.PREANALYTICAL, Applied.Preanalytics.class);
        Map<Integer, List<Applied<Attestation>>> attested =
                studies.allOf(ids, AppliedStudies.Use.VERIFICATION, Attestation.class);
        Names names = Names.load(sql, ids);
        Map<String, String> presentNames = attested.isEmpty() ? Map.of() : aliases.presentAnalysers();
        EstimationSettings defaults = Laboratory.get().defaults();
        Function<Measurand, ValueScale> scales = one ->
                models.containsKey(one.id) ? ValueScale.LINEAR : one.examined().valueScale();
        Set<Integer> inLogarithms = measurands.stream()
                .filter(one -> scales.apply(one) == ValueScale.LOG10)
                .map(one -> one.id)
                .collect(Collectors.toSet());
        List<Integer> longTerm = measurands.stream()
                .filter(one -> forEveryModel || one.choices().over(defaults).model() == Model.LONG_TERM)
                .map(one -> one.id)
                .toList();
        Map<Integer, List<EqaItem>> earlier = longTerm.isEmpty()
                ? Map.of()
                : EqaPeriods.of(
                        sql,
                        longTerm,
                        new Period(LongTerm.window(period).from(), period.from().minusDays(1)),
                        names);
        Map<Integer, List<LevelRecords>> levels =
                Groups.by(iqc.of(ids, inLogarithms, period, names), level -> level.level().measurandId);
        Function<Measurand, List<CalibratorPoint>> points = byMeasurand(CalibratorPoint.since(period.from(), ids));
        Function<Measurand, List<CrmCertificate>> certificates = byMeasurand(CrmCertificate.class, ids);
        Function<Measurand, List<CrmResult>> crmResults = byMeasurand(CrmResult.class, ids);
        Map<Integer, List<EqaItem>> eqa = EqaPeriods.of(sql, ids, period, names);
        Function<Measurand, List<Specification>> specifications = byMeasurand(Specification.class, ids);

        Function<Measurand, List<TraceabilityChain>> chains = byMeasurand(TraceabilityChain.class, ids);
        Function<Measurand, List<ImprecisionComparison>> comparisons = byMeasurand(ImprecisionComparison.class, ids);
        // Everything is loaded, so other threads need no session.
        return measurands.parallelStream()
                .map(measurand -> {
                    List<LevelRecords> own = levels.getOrDefault(measurand.id, List.of());
                    Map<Optional<CrmCertificate>, List<CrmResult>> certified = Groups.by(
                            crmResults.apply(measurand),
                            result -> result.certificateAmong(certificates.apply(measurand)));
                    boolean measured = measurand.examined().notEvaluated() == null && !models.containsKey(measurand.id);
                    Logarithms logarithms = new Logarithms(scales.apply(measurand));
                    EstimationSettings settings = measurand.choices().over(defaults);
                    List<LevelData> counting = own.stream()
                            .map(LevelRecords::data)
                            .filter(level -> !level.groups().isEmpty() && measured)
                            .toList();
                    Verifications verifications = Verifications.of(
                            attested.getOrDefault(measurand.id, List.of()), counting, period, presentNames);
                    MeasurandData data = logarithms.of(new MeasurandData(
                            counting,
                            points.apply(measurand).stream()
                                    .map(CalibratorPoint::point)
                                    .toList(),
                            certificates.apply(measurand).stream()
                                    .map(one -> one.data(certified.getOrDefault(Optional.of(one), List.of())))
                                    .toList(),
                            eqa.getOrDefault(measurand.id, List.of()),
                            specifications.apply(measurand).stream()
                                    .map(Specification::requirement)
                                    .toList(),
                            measurand.examined().withoutCalibrator(),
                            earlier.getOrDefault(measurand.id, List.of()),
                            false,
                            verifications
                                    .provisional(period)
                                    .map(one -> one.says().provisional())
                                    .orElse(List.of())));
                    List<String> uncertified = certified.getOrDefault(Optional.empty(), List.of()).stream()
                            .filter(result -> period.contains(result.measuredAt.toLocalDate()))
                            .map(result -> (result.lot.material + " " + result.lot.lot).strip())
                            .distinct()
                            .toList();
                    return new Estimate(
                            measurand,
                            measured
                                    ? TopDown.of(data, settings, period)
                                    : TopDown.withoutLevels(data, settings, period),
                            own,
                            new Evidence(
                                    uncertified,
                                    points.apply(measurand),
                                    specifications.apply(measurand),
                                    TraceabilityChain.inForce(chains.apply(measurand), period.to())
                                            .or(() -> TraceabilityChain.statedBy(points.apply(measurand), period))
                                            .orElse(null),
                                    ImprecisionComparison.latest(comparisons.apply(measurand), period.to()),
                                    models.get(measurand.id),
                                    preanalytics.get(measurand.id),
                                    logarithms.unusable(),
                                    verifications),
                            null);
                })
                .toList();
    }

    private <T extends LaboratoryRecord> Function<Measurand, List<T>> byMeasurand(Class<T> kind, List<Integer> ids) {
        return byMeasurand(records.of(kind, ids));
    }

    private static <T extends LaboratoryRecord> Function<Measurand, List<T>> byMeasurand(List<T> found) {
        Map<Integer, List<T>> all = Groups.by(found, record -> record.measurandId);
        return measurand -> all.getOrDefault(measurand.id, List.of());
    }
}
