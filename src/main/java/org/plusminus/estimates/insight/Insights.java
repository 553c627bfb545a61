package org.plusminus.estimates.insight;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.plusminus.catalogue.Measurand;
import org.plusminus.estimates.Estimates;
import org.plusminus.iqc.ChartRecords;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.records.Records;

@ApplicationScoped
public class Insights {

    private final Records records;
    private final Estimates estimates;
    private final ChartRecords charts;

    Insights(Records records, Estimates estimates, ChartRecords charts) {
        this.records = records;
        this.estimates = estimates;
        this.charts = charts;
    }

    /** From one state of the database, so that the results are those that the estimate rests on. */
    @Transactional(Transactional.TxType.REQUIRES_NEW)
    public Insight of(int measurandId, Period period) {
        records.readOneSnapshot();
        Measurand measurand = Measurand.byId(measurandId);
        return new Insight(estimates.within(List.of(measurand), period).get(0), charts.of(measurand, period));
    }
}
