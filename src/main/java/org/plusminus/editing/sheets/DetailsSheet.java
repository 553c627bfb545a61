package org.plusminus.editing.sheets;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.plusminus.estimates.Estimate;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.Texts;
import org.plusminus.records.specifications.PublishedVariation;

/** What the report says of a measurand beside its figures. */
@Singleton
class DetailsSheet extends MeasurandSheet {
    DetailsSheet() {
        super(
                "section",
                "procedure",
                "biological_cv",
                "verification",
                "decision_limits",
                "qualitative",
                "scale",
                "not_evaluated");
    }

    @Override
    public String code() {
        return "details";
    }

    @Override
    protected List<String> state(Estimate estimate) {
        return published(estimate)
                .map(one -> "Published CV_I: " + Texts.plain(one.cvi()) + "\u00a0% (" + one.paper()
                        + (one.secondHand() ? ", second-hand)" : ")"))
                .stream()
                .toList();
    }

    @Override
    protected Form offered(Estimate estimate) {
        return Form.empty()
                .with(
                        "biological_cv",
                        published(estimate).map(PublishedVariation::cvi).orElse(null));
    }

    /** Only for the entry that a person has linked it to. */
    private static Optional<PublishedVariation> published(Estimate estimate) {
        return Optional.ofNullable(estimate.measurand().analyte).flatMap(PublishedVariation::of);
    }
}
