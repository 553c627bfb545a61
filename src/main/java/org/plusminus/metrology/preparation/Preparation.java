package org.plusminus.metrology.preparation;

import org.jspecify.annotations.Nullable;

/**
 * How a calibrator's stock is made, after Rigo-Bonnin and Canalias (Clin Biochem 2021;89:70).
 *
 * @param saltFactor the mass of the base over that of its salt
 * @param molarMass in g/mol, where the result is an amount of substance
 * @param decades the power of ten from g/L, or from mol/L, to the result's unit
 * @param temperatureRange how far the room may be from the temperature of calibration, in °C
 * @param asPublished whether the temperature term lacks the volume, as the paper's Eq. 6 and 9 do
 */
public record Preparation(
        Stock stock,
        @Nullable Figure saltFactor,
        @Nullable Double molarMass,
        int decades,
        double temperatureRange,
        boolean asPublished,
        double k) {

    /** A value with its standard uncertainty. */
    public record Figure(double value, double u) {}

    /** @param expansion the liquid's coefficient of volume expansion, per °C */
    public record Volume(double volume, double u, double expansion) {}

    public sealed interface Stock {}

    /**
     * A powder dissolved in a flask.
     *
     * @param mass in mg
     * @param purity a mass fraction; the chromatographic purity where the water is given
     * @param flask in mL
     */
    public record Weighed(
            Figure mass, Figure purity, @Nullable Figure water, Volume flask) implements Stock {}

    /** A liquid reference material, in mg/L. */
    public record Liquid(Figure concentration) implements Stock {}

    /**
     * An aliquot in µL, and what it is added to.
     *
     * @param into a diluent in µL, or a flask in mL that is filled to its mark
     */
    public record Dilution(Volume aliquot, Volume into, boolean toTheMark) {}
}
