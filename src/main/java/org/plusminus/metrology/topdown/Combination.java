package org.plusminus.metrology.topdown;

import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.StoredFormat;

/**
 * The terms of u_c, in the unit.
 *
 * @param uCal null where it is unknown, or no part of the model; it is then left out
 * @param biasTerm u_b, |b| or u_bias as the equation has it, and zero for Eq. 20
 * @param scatter what some models add for the errors' spread or the bias's uncertainty
 */
public record Combination(
        Equation equation, double uRw, @Nullable Double uCal, double biasTerm, double scatter) {
    public Combination(Equation equation, double uRw, @Nullable Double uCal, double biasTerm) {
        this(equation, uRw, uCal, biasTerm, 0);
    }

    @StoredFormat
    public enum Equation {
        WITHOUT_BIAS("Eq. 20", ""),
        CORRECTED("Eq. 21", "u_b"),
        BIAS_INCLUDED("Eq. 22", "b"),
        NORDTEST("Nordtest TR 537", "u_bias"),
        /** Of a calculated measurand. The last term is all that is not its inputs' imprecision. */
        MODEL("JCGM 100", "u_other"),
        BIAS_KEPT("bias included, Plusminus's own", "b"),
        COFRAC("Cofrac SH GTA 14", "b/√3"),
        /** Its first term is the scatter of EQA results, in the place of u_Rw. */
        LONG_TERM("Meijer 2002", "B");

        private final String reference;
        private final String biasSymbol;

        Equation(String reference, String biasSymbol) {
            this.reference = reference;
            this.biasSymbol = biasSymbol;
        }

        public String reference() {
            return reference;
        }

        public String imprecisionSymbol() {
            return this == LONG_TERM ? "u_LT" : "u_Rw";
        }

        /** Whether U holds the bias itself. */
        public boolean holdsBias() {
            return this != WITHOUT_BIAS && this != CORRECTED && this != MODEL;
        }

        public boolean hasCalibrator() {
            return this != NORDTEST && this != COFRAC && this != LONG_TERM && this != MODEL;
        }

        public String biasSymbol() {
            return biasSymbol;
        }
    }

    /** Chooses among Eq. 20 to 22 of Rigo-Bonnin et al. (Biochem Med 2021). */
    public static Combination of(double uRw, @Nullable Double uCal, @Nullable Bias bias, boolean corrected) {
        if (bias != null && corrected) {
            return new Combination(Equation.CORRECTED, uRw, uCal, bias.u());
        }
        if (bias != null && bias.significant()) {
            return new Combination(Equation.BIAS_INCLUDED, uRw, uCal, Math.abs(bias.value()));
        }
        return new Combination(Equation.WITHOUT_BIAS, uRw, uCal, 0);
    }

    public double uc() {
        return Math.hypot(Math.hypot(Math.hypot(uRw, uCal == null ? 0 : uCal), biasTerm), scatter);
    }

    public Combination withImprecision(double other) {
        return new Combination(equation, other, uCal, biasTerm, scatter);
    }
}
