package org.plusminus.metrology.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.JumpableUniformRandomProvider;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Evaluates a model at random inputs. Each block has a generator of its own, so threads cannot change the result. */
final class Trials {
    private static final int BLOCK = 1024;
    /** So many blocks in a row share their arrays, which then stay in the processor's cache. */
    private static final int STRETCH = 32;

    private final Model model;
    private final Draws draws;
    private final int count;
    private final double[][] inputs;
    private final double[][] terms;

    private Trials(Model model, Draws draws, int count) {
        this.model = model;
        this.draws = draws;
        this.count = count;
        inputs = draws.room(count);
        terms = model.terms().stream().map(this::room).toArray(double[][]::new);
    }

    private double[] room(Term term) {
        if (term.operator() == Operator.INPUT) {
            return inputs[term.left()];
        }
        double[] values = new double[count];
        Arrays.fill(values, term.number());
        return values;
    }

    /** Fills the results in the order of the trials. One in which the model has no value is not finite. */
    static void run(Model model, Draws draws, long seed, double... results) {
        int trials = results.length;
        int blocks = (trials + BLOCK - 1) / BLOCK;
        List<UniformRandomProvider> generators = ((JumpableUniformRandomProvider)
                        RandomSource.XO_SHI_RO_256_PP.create(seed))
                .jumps(blocks)
                .toList();
        IntStream.range(0, (blocks + STRETCH - 1) / STRETCH).parallel().forEach(stretch -> {
            Trials whole = new Trials(model, draws, BLOCK);
            for (int block = stretch * STRETCH; block < Math.min(blocks, (stretch + 1) * STRETCH); block++) {
                int count = Math.min(BLOCK, trials - block * BLOCK);
                Trials own = count == BLOCK ? whole : new Trials(model, draws, count);
                System.arraycopy(own.next(generators.get(block)), 0, results, block * BLOCK, count);
            }
        });
    }

    private double[] next(UniformRandomProvider random) {
        draws.fill(inputs, random, count);
        for (int i = 0; i < terms.length; i++) {
            Term term = model.terms().get(i);
            if (term.operator() != Operator.NUMBER && term.operator() != Operator.INPUT) {
                term.operator().apply(terms[term.left()], terms[term.right()], terms[i]);
            }
        }
        return terms[model.result().term()];
    }
}
