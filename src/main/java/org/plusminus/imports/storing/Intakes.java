package org.plusminus.imports.storing;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import org.plusminus.imports.rows.ImportRow;
import org.plusminus.imports.rows.Mapping;
import org.plusminus.imports.storing.RecordIntake.Draft;
import org.plusminus.platform.database.Sql;
import org.plusminus.platform.input.Moment;
import org.plusminus.platform.input.Texts;
import org.plusminus.records.MaterialLot;
import org.plusminus.records.Records;
import org.plusminus.records.calibrators.CalibratorLot;
import org.plusminus.records.calibrators.CalibratorPoint;
import org.plusminus.records.catalogue.Aliases;
import org.plusminus.records.catalogue.Catalogue;
import org.plusminus.records.catalogue.ControlLevel;
import org.plusminus.records.catalogue.Measurands;
import org.plusminus.records.crm.CrmCertificate;
import org.plusminus.records.crm.CrmLot;
import org.plusminus.records.crm.CrmResult;
import org.plusminus.records.eqa.EqaResult;
import org.plusminus.records.iqc.IqcStore;
import org.plusminus.records.iqc.IqcSummary;
import org.plusminus.records.iqc.IqcTarget;
import org.plusminus.records.iqc.SeriesIndex;
import org.plusminus.records.specifications.Specification;
import org.plusminus.records.traceability.ChainStep;
import org.plusminus.records.traceability.TraceabilityChain;

/** How the rows of each kind of import become records. */
@ApplicationScoped
public class Intakes {
    private final Sql sql;
    private final IqcStore store;
    private final Records records;
    private final Aliases aliases;
    private final Measurands measurands;

    Intakes(Sql sql, IqcStore store, Records records, Aliases aliases, Measurands measurands) {
        this.sql = sql;
        this.store = store;
        this.records = records;
        this.aliases = aliases;
        this.measurands = measurands;
    }

    public CatalogueResolver resolver(Batch batch, Mapping mapping) {
        Catalogue catalogue = new Catalogue(aliases);
        return new CatalogueResolver(
                catalogue, aliases, measurands, batch, new FormerNames(sql, catalogue, batch, mapping));
    }

    public Intake of(Batch batch, CatalogueResolver resolver) {
        return switch (batch.kind()) {
            case MEASURANDS -> new MeasurandIntake(batch, resolver);
            case IQC -> new IqcIntake(batch, resolver, store, new SeriesIndex(sql));
            case IQC_SUMMARIES ->
                new RecordIntake<>(batch, resolver, records, IqcSummary.class, summaries(resolver, batch.tally()));
            case IQC_TARGETS -> new RecordIntake<>(batch, resolver, records, IqcTarget.class, targets(resolver));
            case EQA -> new RecordIntake<>(batch, resolver, records, EqaResult.class, eqa(resolver, batch.tally()));
            case CALIBRATORS -> new RecordIntake<>(batch, resolver, records, CalibratorPoint.class, calibrators());
            case CRM_CERTIFICATES -> new RecordIntake<>(batch, resolver, records, CrmCertificate.class, certificates());
            case CRM_RESULTS ->
                new RecordIntake<>(batch, resolver, records, CrmResult.class, crmResults(resolver, batch.tally()));
            case SPECIFICATIONS ->
                new RecordIntake<>(
                        batch,
                        resolver,
                        records,
                        Specification.class,
                        (row, subject) -> new Draft<>(
                                Specification.read(row),
                                "specification " + Texts.quoted(row.text("source")),
                                measurand -> {}));
            case TRACEABILITY_CHAINS ->
                new RecordIntake<>(
                        batch,
                        resolver,
                        records,
                        TraceabilityChain.class,
                        (row, subject) -> new Draft<>(chain(row), "the chain", measurand -> {}));
        };
    }

    private static RecordIntake.Reader<IqcSummary> summaries(CatalogueResolver resolver, ImportCounts tally) {
        return (row, subject) -> {
            YearMonth month = row.month("month");
            IqcSummary summary = IqcSummary.read(row, month);
            String levelName = row.text("level");
            String lot = row.text("control_lot");
            String analyser = row.text("analyser");
            return new Draft<>(summary, "level " + levelName + " in " + month, measurand -> {
                ControlLevel level = resolver.level(subject, measurand, levelName, row);
                summary.levelId = level.id;
                summary.controlLotId = resolver.controlLot(level, lot);
                summary.analyserId = resolver.analyser(analyser, row);
                tally.saw(month.atDay(1));
                tally.saw(month.atEndOfMonth());
            });
        };
    }

    private static RecordIntake.Reader<IqcTarget> targets(CatalogueResolver resolver) {
        return (row, subject) -> {
            IqcTarget target = IqcTarget.read(row);
            String levelName = row.requiredText("level");
            String lot = row.text("control_lot");
            Boolean commutable = row.yesOrNo("commutable");
            return new Draft<>(target, "level " + levelName + (lot.isEmpty() ? "" : " lot " + lot), measurand -> {
                ControlLevel level = resolver.level(subject, measurand, levelName, row);
                level.commutable = commutable == null ? level.commutable : commutable;
                target.levelId = level.id;
                target.controlLotId = resolver.controlLot(level, lot);
            });
        };
    }

    private static RecordIntake.Reader<EqaResult> eqa(CatalogueResolver resolver, ImportCounts tally) {
        return (row, subject) -> {
            EqaResult result = EqaResult.read(row);
            String analyser = row.text("analyser");
            return new Draft<>(result, "sample " + result.sample, measurand -> {
                result.analyserId = resolver.analyser(analyser, row);
                tally.saw(result.measuredOn);
            });
        };
    }

    private static RecordIntake.Reader<CalibratorPoint> calibrators() {
        Map<String, CalibratorLot> lots = CalibratorLot.inUse();
        return (row, subject) -> {
            CalibratorPoint point = CalibratorPoint.read(row);
            String calibrator = row.text("calibrator");
            String lot = row.requiredText("lot");
            String manufacturer = row.optionalText("manufacturer");
            LocalDate expires = CalibratorLot.readExpiry(row, lots.get(MaterialLot.key(calibrator, lot)));
            return new Draft<>(point, "the point " + Texts.plain(point.assignedValue) + " of lot " + lot, measurand -> {
                point.lot = MaterialLot.named(lots, CalibratorLot::new, calibrator, lot);
                point.lot.expires = expires;
                point.lot.manufacturer = point.lot.manufacturer == null ? manufacturer : point.lot.manufacturer;
            });
        };
    }

    private static RecordIntake.Reader<CrmCertificate> certificates() {
        Map<String, CrmLot> lots = CrmLot.inUse();
        return (row, subject) -> {
            CrmCertificate certificate = CrmCertificate.read(row);
            String material = row.requiredText("material");
            String lot = row.text("lot");
            return new Draft<>(certificate, "the certificate of " + material, measurand -> {
                certificate.lot = MaterialLot.named(lots, CrmLot::new, material, lot);
            });
        };
    }

    private static RecordIntake.Reader<CrmResult> crmResults(CatalogueResolver resolver, ImportCounts tally) {
        Map<String, CrmLot> lots = CrmLot.inUse();
        return (row, subject) -> {
            Moment moment = row.moment();
            CrmResult result = CrmResult.read(row, moment);
            String material = row.requiredText("material");
            String lot = row.text("lot");
            String analyser = row.text("analyser");
            return new Draft<>(result, material + " at " + moment, measurand -> {
                result.lot = MaterialLot.named(lots, CrmLot::new, material, lot);
                result.analyserId = resolver.analyser(analyser, row);
                tally.saw(moment.time().toLocalDate());
            });
        };
    }

    private static TraceabilityChain chain(ImportRow row) {
        TraceabilityChain chain = TraceabilityChain.read(row);
        chain.steps.addAll(ChainStep.readAll(row));
        if (!row.hasColumn("highest_reference")) {
            chain.endAsDeclared();
        }
        return chain;
    }
}
