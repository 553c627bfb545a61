package org.plusminus.metrology.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.JumpableUniformRandomProvider;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Evaluates a model at random inputs. Each block has a generator of its own, so threads cannot change the result. */
final class Trials {
    private static final int BLOCK = 1024;

    private Trials() {}

    /** In the order of the trials. One in which the model has no value is not finite. */
    static double[] run(Model model, Draws draws, int trials, long seed) {
        List<UniformRandomProvider> generators = ((JumpableUniformRandomProvider)
                        RandomSource.XO_SHI_RO_256_PP.create(seed))
                .jumps((trials + BLOCK - 1) / BLOCK)
                .toList();
        double[] results = new double[trials];
        IntStream.range(0, generators.size()).parallel().forEach(block -> {
            int count = Math.min(BLOCK, trials - block * BLOCK);
            System.arraycopy(
                    evaluate(model, draws.next(generators.get(block), count), count), 0, results, block * BLOCK, count);
        });
        return results;
    }

    private static double[] evaluate(Model model, double[][] inputs, int count) {
        List<double[]> values = new ArrayList<>();
        for (Term term : model.terms()) {
            double[] value = term.operator() == Operator.INPUT ? inputs[term.left()] : new double[count];
            if (term.operator() == Operator.NUMBER) {
                Arrays.fill(value, term.number());
            } else if (term.operator() != Operator.INPUT) {
                term.operator().apply(values.get(term.left()), values.get(term.right()), value);
            }
            values.add(value);
        }
        return values.get(model.result().term());
    }
}
