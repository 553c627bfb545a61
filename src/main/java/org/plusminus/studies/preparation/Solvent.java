package org.plusminus.studies.preparation;

import org.plusminus.metrology.Labelled;

/** Coefficients of volume expansion at 20 °C, from Rigo-Bonnin and Canalias (Clin Biochem 2021) and the Eurachem/CITAC guide. */
public enum Solvent implements Labelled {
    WATER("Water", 2.1e-4),
    METHANOL("Methanol", 1.49e-3),
    BLOOD("Blood", 3.0e-4),
    SERUM("Serum or plasma, taken as blood", 3.0e-4),
    ORGANIC("Another organic solvent", 1e-3);

    private final String label;
    private final double expansion;

    Solvent(String label, double expansion) {
        this.label = label;
        this.expansion = expansion;
    }

    @Override
    public String label() {
        return label;
    }

    /** Per °C. */
    double expansion() {
        return expansion;
    }
}
