package org.plusminus.metrology.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.plusminus.metrology.statistics.Doubles;

/** A model's terms at the inputs' values, with their derivatives by automatic differentiation. */
final class Derivatives {
    /** Far beyond any real figure, and small enough that the square of a sensitivity times u is still a number. */
    private static final double LARGEST = 1e100;

    private final List<Quantity> inputs;
    private final List<DerivativeStructure> values = new ArrayList<>();
    /** The terms that rest on an input with an uncertainty. The others are plain numbers, and need no slope. */
    private final BitSet varying = new BitSet();

    private final List<Place> corners = new ArrayList<>();

    private final Model model;
    private final Side side;
    private final Map<Side, Derivatives> sides = new HashMap<>();

    /** At a corner, the branch is taken that holds when this input moves up (1) or down (−1). */
    private record Side(int input, int sign) {}

    Derivatives(Model model, List<Quantity> inputs) {
        this(model, inputs, new Side(0, 1));
    }

    private Derivatives(Model model, List<Quantity> inputs, Side side) {
        this.model = model;
        this.side = side;
        this.inputs = inputs;
        for (Term term : model.terms()) {
            DerivativeStructure value = of(term);
            if (Double.isNaN(value.getValue()) || Math.abs(value.getValue()) >= LARGEST) {
                throw fault(term, "is too large to compute with.");
            }
            if (!Arrays.stream(value.getAllDerivatives()).allMatch(slope -> Math.abs(slope) < LARGEST)) {
                throw fault(term, "has no finite slope at these values, so it has no first-order uncertainty.");
            }
            values.add(value);
        }
    }

    double value(int term) {
        return values.get(term).getValue() + 0.0;
    }

    /** At a corner, the steeper of the two one-sided slopes of the whole term. Each min and max alone could mix them. */
    double slope(int term, int input) {
        if (corners.isEmpty()) {
            return slope(values.get(term), input);
        }
        return Stream.of(new Side(input, 1), new Side(input, -1))
                .map(one -> sides.computeIfAbsent(one, own -> new Derivatives(model, inputs, own)))
                .map(one -> slope(one.values.get(term), input))
                .max(Comparator.comparingDouble(Math::abs))
                .orElseThrow();
    }

    private double slope(DerivativeStructure value, int input) {
        int[] orders = new int[inputs.size()];
        orders[input] = 1;
        return value.getPartialDerivative(orders) + 0.0;
    }

    /** Where abs, min or max is just at its corner. */
    List<Place> corners() {
        return List.copyOf(corners);
    }

    private DerivativeStructure of(Term term) {
        if (term.operator() == Operator.NUMBER) {
            return constant(term.number());
        }
        if (term.operator() == Operator.INPUT) {
            Quantity input = inputs.get(term.left());
            varying.set(values.size(), input.u() > 0);
            return input.u() > 0
                    ? new DerivativeStructure(inputs.size(), 1, term.left(), input.value())
                    : constant(input.value());
        }
        DerivativeStructure a = values.get(term.left());
        DerivativeStructure b = values.get(term.right());
        checkDomain(term, a.getValue(), b.getValue());
        double value = term.operator().apply(a.getValue(), b.getValue());
        if (term.operator() == Operator.PLUS || term.operator() == Operator.MINUS) {
            // So that 1 / (0.1 + 0.2 − 0.3) is a division by zero, and not 2e16.
            value = Math.abs(value) <= 4 * Math.ulp(a.getValue()) ? 0 : value;
        }
        if (!varying.get(term.left()) && !varying.get(term.right())) {
            return constant(value);
        }
        varying.set(values.size());
        double[] all = differentiate(term, a, b).getAllDerivatives();
        all[0] = value;
        return new DerivativeStructure(inputs.size(), 1, all);
    }

    private DerivativeStructure constant(double value) {
        return new DerivativeStructure(inputs.size(), 1, value);
    }

    private DerivativeStructure differentiate(Term term, DerivativeStructure a, DerivativeStructure b) {
        return switch (term.operator()) {
            case PLUS -> a.add(b);
            case MINUS -> a.subtract(b);
            case TIMES -> a.multiply(b);
            case OVER -> a.divide(b);
            case POWER -> power(term, a, b);
            case NEGATIVE -> a.negate();
            case SQRT -> a.sqrt();
            case EXP -> a.exp();
            case LN -> a.log();
            case LOG10 -> a.log10();
            case ABS -> either(term, a, a.negate(), true);
            case MIN -> either(term, a, b, false);
            case MAX -> either(term, a, b, true);
            case SIN -> a.sin();
            case COS -> a.cos();
            case TAN -> a.tan();
            case ATAN -> a.atan();
            case NUMBER, INPUT -> throw new IllegalArgumentException(term.operator() + " has no operands");
        };
    }

    /** Commons Math's general power goes through the logarithm of the base, which x² at x ≤ 0 has none of. */
    private DerivativeStructure power(Term term, DerivativeStructure base, DerivativeStructure exponent) {
        if (!varying.get(term.right())) {
            return exponent.getValue() == 0 ? constant(1) : base.pow(exponent.getValue());
        }
        if (base.getValue() <= 0) {
            throw fault(term, "has an uncertain exponent, so its base must be greater than zero.");
        }
        return base.pow(exponent);
    }

    private DerivativeStructure either(Term term, DerivativeStructure a, DerivativeStructure b, boolean greater) {
        if (Doubles.same(a.getValue(), b.getValue())) {
            corners.add(term.place());
            return (side.sign * slope(a, side.input) > side.sign * slope(b, side.input)) == greater ? a : b;
        }
        return (a.getValue() > b.getValue()) == greater ? a : b;
    }

    private static void checkDomain(Term term, double a, double b) {
        String fault = switch (term.operator()) {
            case OVER -> b == 0 ? "divides by zero at these values." : "";
            case SQRT -> a < 0 ? "takes the square root of a negative number." : "";
            case LN, LOG10 -> a > 0 ? "" : "takes the logarithm of " + (a == 0 ? "zero." : "a negative number.");
            case POWER -> powerFault(a, b);
            case TAN -> Math.abs(Math.cos(a)) < 1e-12 ? "takes the tangent of a right angle." : "";
            default -> "";
        };
        if (!fault.isEmpty()) {
            throw fault(term, fault);
        }
    }

    private static String powerFault(double base, double exponent) {
        if (base == 0 && exponent < 0) {
            return "raises zero to a negative power, which divides by zero.";
        }
        return base < 0 && exponent != Math.rint(exponent) ? "raises a negative number to a fractional power." : "";
    }

    private static ModelException fault(Term term, String what) {
        return new ModelException(term.place(), ModelException.quoted(term.place()) + " " + what);
    }
}
