package org.plusminus.metrology.topdown;

import java.util.Optional;
import org.plusminus.metrology.Labelled;
import org.plusminus.metrology.StoredFormat;

/** How the terms are combined. */
@StoredFormat
public enum Model implements Labelled {
    RIGO_BONNIN("Rigo-Bonnin et al. (2021)"),
    NORDTEST("Nordtest TR 537"),
    BIAS_INCLUDED("Bias included (Plusminus's own)"),
    COFRAC("Cofrac SH GTA 14"),
    LONG_TERM("Long-term, from EQA alone (Meijer 2002)");

    private final String label;

    Model(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    /** Empty where the records have nothing for it to work on. */
    Optional<? extends Estimator> fittedTo(Observations all) {
        return switch (this) {
            case RIGO_BONNIN -> Optional.of(new PaperModel(all));
            case NORDTEST -> Optional.of(new NordtestModel(all));
            case BIAS_INCLUDED -> Optional.of(BiasIncluded.of(all));
            case COFRAC -> Cofrac.of(all);
            case LONG_TERM -> LongTerm.of(all);
        };
    }
}
