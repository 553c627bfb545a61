package org.plusminus.editing.sheets;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.plusminus.estimates.Estimate;
import org.plusminus.records.catalogue.Exemption;

/** What the report would list as a gap, and does not apply. */
@Singleton
class ExemptionSheet extends MeasurandSheet {
    ExemptionSheet() {
        super(Stream.of(Exemption.values()).map(Exemption::field).toArray(String[]::new));
    }

    @Override
    public String code() {
        return "exemptions";
    }

    @Override
    public boolean closes(Gap gap) {
        return gap.exemption() != null;
    }

    @Override
    protected List<String> state(Estimate estimate) {
        return Stream.of(Gap.values())
                .filter(gap -> closes(gap) && gap.isIn(estimate))
                .map(Gap::label)
                .toList();
    }
}
