package org.plusminus.reviews;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plusminus.estimates.Estimate;
import org.plusminus.estimates.Estimates;
import org.plusminus.estimates.Expiries;
import org.plusminus.estimates.VerdictStatus;
import org.plusminus.estimates.diagnosis.EstimateDiagnosis;
import org.plusminus.metrology.statistics.Groups;
import org.plusminus.metrology.topdown.EqaCheck;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.metrology.topdown.TopDown;
import org.plusminus.platform.database.Sql;
import org.plusminus.platform.input.Moment;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.runtime.Installation;
import org.plusminus.records.catalogue.Measurand;
import org.plusminus.records.iqc.ChartRecords;
import org.plusminus.records.laboratory.Laboratory;
import org.plusminus.reviews.content.Circumstances;
import org.plusminus.reviews.content.Content;
import org.plusminus.reviews.content.Failure;
import org.plusminus.reviews.content.FrozenItem;
import org.plusminus.reviews.content.Heading;
import org.plusminus.reviews.content.Item;
import org.plusminus.reviews.content.ItemSnapshotter;

/** Takes the records of a month's window as they stand now. The caller's transaction must keep them still. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class ReviewSnapshotter {
    private final Sql sql;
    private final Estimates estimates;
    private final Expiries expiries;
    private final ReviewStore store;
    private final ChartRecords charts;
    private final String software;

    /** Which review to freeze. */
    record Scope(
            YearMonth month,
            @Nullable String section,
            int windowMonths,
            int revision,
            Heading.@Nullable Superseded supersedes) {
        boolean covers(@Nullable String own) {
            return section == null || section.equals(Objects.toString(own, ""));
        }

        static Scope of(Review review) {
            Heading heading = review.heading();
            return new Scope(
                    heading.month(),
                    heading.section(),
                    review.windowMonths(),
                    heading.revision(),
                    heading.supersedes());
        }
    }

    ReviewSnapshotter(
            Sql sql,
            Estimates estimates,
            Expiries expiries,
            ReviewStore store,
            ChartRecords charts,
            Installation installation) {
        this.charts = charts;
        this.sql = sql;
        this.estimates = estimates;
        this.expiries = expiries;
        this.store = store;
        this.software = installation.software();
    }

    ReviewStore.Snapshot freeze(Scope scope, Instant now) {
        return freeze(scope, now, true);
    }

    /** @param explained whether to add the diagnoses and the checks by the period before, which read more and which no comparison looks at */
    ReviewStore.Snapshot freeze(Scope scope, Instant now, boolean explained) {
        Period period = period(scope, now);
        List<Measurand> measurands = Measurand.inUse().stream()
                .filter(measurand -> scope.covers(measurand.section))
                .toList();
        Map<Integer, Changes.Baseline> baselines = store.baselines(scope.month);
        Map<Integer, List<Expiries.Expiry>> expiring =
                Groups.by(expiries.on(period.to()), Expiries.Expiry::measurandId);
        Map<Integer, List<Item.Exclusion>> exclusions = exclusions(period);
        Set<String> retired = Set.copyOf(
                sql.list("select name from analyser where in_use_to <= ?", row -> row.getString(1), period.to()));
        List<Estimate> all = estimates.within(measurands, period);
        Map<Integer, Failure> failures = all.stream()
                .filter(one -> explained && one.standing() == VerdictStatus.NOT_ACCEPTABLE)
                .collect(Collectors.toMap(
                        one -> one.measurand().id,
                        one -> Failure.of(new EstimateDiagnosis(one, charts.of(one.measurand(), period)))));
        List<Measurand> flattered = all.stream()
                .filter(one -> explained && one.check() != null && one.topDown().checksItself())
                .map(Estimate::measurand)
                .toList();
        Map<Integer, TopDown> before = flattered.isEmpty()
                ? Map.of()
                : estimates.within(flattered, period.before()).stream()
                        .collect(Collectors.toMap(one -> one.measurand().id, Estimate::topDown));
        List<FrozenItem> entries = all.parallelStream()
                .map(estimate -> {
                    int id = estimate.measurand().id;
                    Changes.Baseline baseline = baselines.get(id);
                    List<Expiries.Expiry> own =
                            estimate.notEvaluated() == null ? expiring.getOrDefault(id, List.of()) : List.of();
                    Circumstances circumstances = baseline == null
                            ? Circumstances.of(estimate, own, null, false)
                            : Circumstances.of(estimate, own, baseline.month(), baseline.signed());
                    FrozenItem item =
                            ItemSnapshotter.of(estimate, exclusions.getOrDefault(id, List.of()), circumstances);
                    EqaCheck earlier = Optional.ofNullable(before.get(id))
                            .map(estimate.topDown()::checkedWith)
                            .orElse(null);
                    return Changes.of(
                            estimate,
                            new FrozenItem(item.item().explained(failures.get(id), earlier), item.inputs()),
                            baseline,
                            own,
                            retired);
                })
                .toList();
        return new ReviewStore.Snapshot(heading(scope, period, entries, now), entries);
    }

    /** A month that has not ended is reviewed up to today. */
    private static Period period(Scope scope, Instant now) {
        LocalDate today = Laboratory.get().dayOf(now);
        return new Period(
                scope.month.minusMonths(scope.windowMonths - 1L).atDay(1),
                YearMonth.from(today).equals(scope.month) ? today : scope.month.atEndOfMonth());
    }

    private Heading heading(Scope scope, Period period, List<FrozenItem> entries, Instant now) {
        Laboratory laboratory = Laboratory.get();
        ReviewSettings settings = ReviewSettings.get();
        Heading.Superseded old = scope.supersedes;
        String section = scope.section;
        String part = section == null
                ? ""
                : section.isEmpty() ? "-other" : "-" + Texts.words(section).replace(' ', '-');
        return new Heading(
                Content.FORMAT,
                laboratory.name.isEmpty() && laboratory.demonstration ? "Demonstration laboratory" : laboratory.name,
                settings.logoSha256,
                settings.values.documentPrefix() + "-" + scope.month + part,
                scope.month,
                scope.section,
                scope.revision,
                old == null
                        ? null
                        : old.in(store.differing(old.id(), entries).stream()
                                .map(ReviewStore.Difference::measurand)
                                .toList()),
                period.from(),
                period.to(),
                signedBefore(scope, entries),
                departed(scope),
                settings.values.availability(),
                laboratory.demonstration,
                software,
                laboratory.zone().getId(),
                now,
                laboratory.defaults().model());
    }

    /** Of the twelve months before. Reviews of other sections count only if they had all of these measurands. */
    private List<YearMonth> signedBefore(Scope scope, List<FrozenItem> entries) {
        return sql.list(
                """
                select month from review join review_state using (id) join review_item on review_id = id
                where status = 'SIGNED' and month < ? and month >= ? group by month
                having bool_or(section is null or section = ?) or array_agg(measurand_id) @> ? order by month""",
                row -> YearMonth.from(row.getObject(1, LocalDate.class)),
                scope.month.atDay(1),
                scope.month.minusYears(1).atDay(1),
                scope.section,
                Sql.ids(entries.stream().map(entry -> entry.item().id()).toList()));
    }

    /** Those that an earlier revision had, or the last signed review before it. */
    private List<String> departed(Scope scope) {
        return sql.list(
                """
                with signed as (select id, month, section from review join review_state using (id)
                                where status <> 'DRAFT' and (section is null or section = coalesce(?, section)) and month <= ?)
                select distinct on (m.name_key, m.id) content, m.withdrawn_reason
                from signed r join review_item on review_id = r.id join measurand m on m.id = measurand_id
                where m.withdrawn_at is not null and coalesce(m.section, '') = coalesce(?, m.section, '')
                  and r.month >= coalesce((select max(month) from signed where month < ? and section is not distinct from r.section), r.month)
                order by m.name_key, m.id, r.month desc, r.id desc""",
                row -> {
                    Item last = Content.read(row.getString(1), Item.class);
                    return last.name() + ", last “" + last.standing().label() + "”: " + row.getString(2);
                },
                scope.section,
                scope.month.atDay(1),
                scope.section,
                scope.month.atDay(1));
    }

    private Map<Integer, List<Item.Exclusion>> exclusions(Period period) {
        Map<Integer, List<Item.Exclusion>> found = new HashMap<>();
        sql.each(
                """
                select l.measurand_id, r.measured_at, r.timed, l.name, coalesce(a.name, ''), r.value, r.excluded_reason
                from iqc_month m join iqc_series s on s.id = m.series_id join control_level l on l.id = s.level_id
                left join analyser a on a.id = s.analyser_id
                join iqc_result r on r.series_id = m.series_id and r.measured_at >= m.month and r.measured_at < m.month + interval '1 month'
                where m.excluded > 0 and m.month between ? and ? and r.measured_at < ?
                  and r.excluded_reason is not null and r.withdrawn_at is null
                order by r.measured_at, r.id""",
                row -> found.computeIfAbsent(row.getInt(1), id -> new ArrayList<>())
                        .add(new Item.Exclusion(
                                new Moment(row.getObject(2, LocalDateTime.class), row.getBoolean(3)).toString(),
                                row.getString(4),
                                row.getString(5),
                                row.getDouble(6),
                                row.getString(7))),
                period.from(),
                period.to(),
                period.to().plusDays(1));
        return found;
    }
}
