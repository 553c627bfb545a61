package org.plusminus.metrology.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plusminus.metrology.statistics.Coverage;

class ModelTest {
    private static final Coverage TWO = Coverage.ofFactor(2);

    private static Budget at(String equations, double x) {
        return Budget.of(
                Model.parse(List.of(equations.split(";"))),
                List.of(new Quantity("x", x, 0.1, Distribution.T, 4.0)),
                Correlations.NONE,
                TWO);
    }

    /** By hand, at x = 3 with u = 0.1. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            y = x + x            | 6     | 0.2
            a = x; y = a - x     | 0     | 0
            y = -x^2             | -9    | 0.6
            y = (-x)^2           | 9     | 0.6
            y = 2^x^2            | 512   | 212.93481386801523
            y = 2^-x             | 0.125 | 0.008664339756999316
            y = 12 / x / 2       | 2     | 0.06666666666666667
            y = 10 − x − 2 × x   | 1     | 0.3
            y = (x - 3)^2 + x^0  | 1     | 0
            y = x + sqrt(0)      | 3     | 0.1
            y = max(3, x) + .5e1 | 8     | 0.1
            y = min(x,3)+max(x,3)| 6     | 0.1
            y = max(x,3)-min(x,3)| 0     | 0.1
            y = min(x/3,1)^-0.3 * max(x/3,1)^-1.2 | 1 | 0.04
            y = x * cos(pi)      | -3    | 0.1""")
    void givesValueAndUncertainty(String equations, double value, double uc) {
        Budget budget = at(equations, 3);
        assertThat(budget.value()).isCloseTo(value, within(1e-12));
        assertThat(budget.uc()).isCloseTo(uc, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            y = 1 + x/(x - 3)       | 1, character 9: “x/(x - 3)” divides by zero
            y = x/(0.1 + 0.2 - 0.3) | divides by zero
            a = x; y = ln(a - 4)    | 2, character 6: “ln(a - 4)” takes the logarithm of a negative number
            y = log10(x - 3)        | logarithm of zero
            y = sqrt(-x)            | square root of a negative
            y = sqrt(x - 3)         | no finite slope
            y = (-x)^0.5            | fractional power
            y = (x - 3)^-1          | negative power
            y = (-2)^x              | base must be greater than zero
            y = exp(1000 * x)       | too large
            y = 1e999               | too large
            y = x + z               | character 9: “z” is neither an input
            y = log(x)              | “log” is no function
            y = 2x                  | character 6: “x” needs one of
            y = 1,5 * x             | decimal point
            y = min(x, 1, 5)        | only min and max take two
            y = x ** 2              | x^2
            y = (x + 1              | character 5: This bracket is never closed
            y = x)                  | closes no bracket
            y = x +                 | ends where
            x + 1                   | starts with a name and =
            y = y + x               | used before it is defined
            y = x; y = 2            | defined twice
            pi = x                  | has a meaning already""")
    void namesThePlaceAndTheCause(String equations, String message) {
        assertThatThrownBy(() -> at(equations, 3))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(message);
    }

    @Test
    void hasLimitsInPlaceOfAStackOverflow() {
        assertThatThrownBy(() -> at("y = " + "(".repeat(400) + "x" + ")".repeat(400), 3))
                .hasMessageContaining("at most 50 deep");
        assertThatThrownBy(() -> at("y = " + "-".repeat(900) + "x", 3)).hasMessageContaining("at most 50 deep");
        assertThatThrownBy(() -> at("y = x" + "+x".repeat(600), 3)).hasMessageContaining("at most 1000 characters");
        assertThatThrownBy(() -> at("a = x" + "+1".repeat(400) + ";y = a" + "+1".repeat(400), 3))
                .hasMessageContaining("numbers and operations");
    }

    @Test
    void aCornerIsNoted() {
        assertThat(at("y = min(x / 3, 1)", 3).corners()).extracting(Place::text).containsExactly("min(x / 3, 1)");
        assertThat(at("y = min(x / 3, 1)", 2).corners()).isEmpty();
    }

    /** A random expression as text, with no more brackets than its rank needs, and as a function. */
    private record Expression(String text, int rank, java.util.function.ToDoubleFunction<double[]> rule) {
        String within(int least) {
            return rank < least ? "(" + text + ")" : text;
        }

        static Expression random(Random random, int depth) {
            if (depth == 0) {
                int input = random.nextInt(4);
                double number = 1 + random.nextInt(30) / 10.0;
                return input == 3
                        ? new Expression(Double.toString(number), 5, x -> number)
                        : new Expression("x" + input, 5, x -> x[input]);
            }
            Expression a = random(random, depth - 1);
            Expression b = random(random, random.nextInt(depth));
            Function<Function<Double, Double>, java.util.function.ToDoubleFunction<double[]>> of =
                    rule -> x -> rule.apply(a.at(x));
            return switch (random.nextInt(17)) {
                case 0 -> new Expression(a.within(1) + " + " + b.within(2), 1, x -> a.at(x) + b.at(x));
                case 1 -> new Expression(a.within(1) + "-" + b.within(2), 1, x -> a.at(x) - b.at(x));
                case 2 -> new Expression(a.within(2) + "*" + b.within(3), 2, x -> a.at(x) * b.at(x));
                case 3 -> new Expression(a.within(2) + " / " + b.within(3), 2, x -> a.at(x) / b.at(x));
                case 4 -> new Expression("-" + a.within(3), 3, x -> -a.at(x));
                case 5 -> new Expression(a.within(5) + "^" + b.within(3), 4, x -> Math.pow(a.at(x), b.at(x)));
                case 6 -> new Expression("min(" + a.text + ", " + b.text + ")", 5, x -> Math.min(a.at(x), b.at(x)));
                case 7 -> new Expression("max(" + a.text + ", " + b.text + ")", 5, x -> Math.max(a.at(x), b.at(x)));
                case 8 -> a.under("sqrt", of.apply(Math::sqrt));
                case 9 -> a.under("exp", of.apply(Math::exp));
                case 10 -> a.under("ln", of.apply(Math::log));
                case 11 -> a.under("log10", of.apply(Math::log10));
                case 12 -> a.under("abs", of.apply(Math::abs));
                case 13 -> a.under("sin", of.apply(Math::sin));
                case 14 -> a.under("cos", of.apply(Math::cos));
                case 15 -> a.under("tan", of.apply(Math::tan));
                default -> a.under("atan", of.apply(Math::atan));
            };
        }

        Expression under(String function, java.util.function.ToDoubleFunction<double[]> outer) {
            return new Expression(function + "(" + text + ")", 5, outer);
        }

        double at(double... x) {
            return rule.applyAsDouble(x);
        }

        double slope(int input, double step, double... x) {
            double[] up = x.clone();
            double[] down = x.clone();
            up[input] += step;
            down[input] -= step;
            return (at(up) - at(down)) / (2 * step);
        }
    }

    @Test
    void randomExpressionsHaveTheirValuesAndTheSlopesOfFiniteDifferences() {
        Random random = new Random(100);
        int compared = 0;
        for (int trial = 0; trial < 3000; trial++) {
            Expression expression = Expression.random(random, 1 + random.nextInt(4));
            double[] x = random.doubles(3, 0.3, 3).toArray();
            Model model = Model.parse(List.of("y = " + expression.text));
            try {
                compared += compare(
                        expression,
                        x,
                        Budget.of(
                                model,
                                IntStream.range(0, 3)
                                        .mapToObj(i -> Quantity.normal("x" + i, x[i], 1))
                                        .toList(),
                                Correlations.NONE,
                                TWO));
            } catch (ModelException refusal) {
                assertThat(refusal.place().end()).isLessThanOrEqualTo(expression.text.length() + 4);
            }
        }
        assertThat(compared).isGreaterThan(2500);
    }

    private static int compare(Expression expression, double[] x, Budget budget) {
        assertThat(budget.value())
                .as(expression.text)
                .isCloseTo(expression.at(x), within(1e-9 * (1 + Math.abs(budget.value()))));
        int compared = 0;
        for (Budget.Line line : budget.lines()) {
            int input = line.input().name().charAt(1) - '0';
            double slope = expression.slope(input, 1e-6, x);
            double tolerance = 1e-5 * (1 + Math.abs(slope));
            // Where two step sizes disagree, the finite difference is no standard.
            if (budget.corners().isEmpty()
                    && Math.abs(budget.value()) < 1e4
                    && Math.abs(slope - expression.slope(input, 1e-5, x)) < tolerance) {
                assertThat(line.sensitivity()).as(expression.text).isCloseTo(slope, within(tolerance));
                compared++;
            }
        }
        return compared;
    }

    @Test
    void anyTextIsReadOrRefusedAtAPlaceWithinIt() {
        Random random = new Random(101);
        String[] pieces = "x x 1 0 2.5 1e3 ( ) ( ) + - * / ^ , = . sqrt ln min pi µ % \" 😀".split(" ");
        int read = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            String line = random.ints(1 + random.nextInt(7), 0, pieces.length)
                    .mapToObj(i -> pieces[i])
                    .collect(Collectors.joining("", "y = ", ""));
            try {
                Budget budget = at(line, 3);
                assertThat(budget.value() + budget.expanded()).as(line).isFinite();
                read++;
            } catch (ModelException refusal) {
                assertThat(line).contains(refusal.place().text());
            }
        }
        assertThat(read).isBetween(500, 10_000);
    }

    @Test
    void correlationsMustBePossibleTogether() {
        BiFunction<Double, Double, Correlations> three = (r, other) -> new Correlations(List.of(
                new Correlations.Pair("a", "b", r),
                new Correlations.Pair("b", "c", r),
                new Correlations.Pair("a", "c", other)));
        assertThat(three.apply(1.0, 1.0).possible()).isTrue();
        assertThat(three.apply(-0.5, -0.5).possible()).isTrue();
        assertThat(three.apply(0.9, -0.9).possible()).isFalse();
        assertThat(three.apply(0.9, 0.0).possible()).isFalse();
    }

    @Test
    void correlationsThatCancelDoNotBlowUpK() {
        Budget budget = Budget.of(
                Model.parse(List.of("y = a - b")),
                List.of(new Quantity("a", 1, 1, Distribution.T, 9.0), new Quantity("b", 1, 1, Distribution.T, 9.0)),
                new Correlations(List.of(new Correlations.Pair("a", "b", 0.98))),
                Coverage.ofProbability(0.95));
        assertThat(budget.uc()).isCloseTo(0.2, within(1e-12));
        assertThat(budget.dofHolds()).isFalse();
        assertThat(budget.k()).isCloseTo(2.262157162798205, within(1e-9));
    }
}
