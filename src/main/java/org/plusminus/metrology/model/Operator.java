package org.plusminus.metrology.model;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;

/** What an equation can do. One that takes a single operand ignores the second. */
enum Operator {
    NUMBER(0, (a, b) -> 0),
    INPUT(0, (a, b) -> 0),
    PLUS(2, Double::sum),
    MINUS(2, (a, b) -> a - b),
    TIMES(2, (a, b) -> a * b),
    OVER(2, (a, b) -> a / b),
    POWER(2, Math::pow),
    NEGATIVE(1, (a, b) -> -a),
    SQRT(1, (a, b) -> Math.sqrt(a)),
    EXP(1, (a, b) -> Math.exp(a)),
    LN(1, (a, b) -> Math.log(a)),
    LOG10(1, (a, b) -> Math.log10(a)),
    ABS(1, (a, b) -> Math.abs(a)),
    MIN(2, Math::min),
    MAX(2, Math::max),
    SIN(1, (a, b) -> Math.sin(a)),
    COS(1, (a, b) -> Math.cos(a)),
    TAN(1, (a, b) -> Math.tan(a)),
    ATAN(1, (a, b) -> Math.atan(a));

    private final int operands;

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
    private final DoubleBinaryOperator rule;

    Operator(int operands, DoubleBinaryOperator rule) {
        this.operands = operands;
        this.rule = rule;
    }

    /** The functions, by the names that equations call them by. */
    static Map<String, Operator> functions() {
        Map<String, Operator> functions = new LinkedHashMap<>();
        EnumSet.range(SQRT, ATAN).forEach(one -> functions.put(one.name().toLowerCase(Locale.ROOT), one));
        return functions;
    }

    int operands() {
        return operands;
    }

    double apply(double a, double b) {
        return rule.applyAsDouble(a, b);
    }

    /** For many trials at once. Sums and products have loops of their own, which the JIT compiler turns into vector code. */
    void apply(double[] a, double[] b, double[] result) {
        switch (this) {
            case PLUS -> {
                for (int i = 0; i < result.length; i++) {
                    result[i] = a[i] + b[i];
                }
            }
            case TIMES -> {
                for (int i = 0; i < result.length; i++) {
                    result[i] = a[i] * b[i];
                }
            }
            case MINUS -> Arrays.setAll(result, i -> a[i] - b[i]);
            case OVER -> Arrays.setAll(result, i -> a[i] / b[i]);
            default -> Arrays.setAll(result, i -> apply(a[i], b[i]));
        }
    }
}
