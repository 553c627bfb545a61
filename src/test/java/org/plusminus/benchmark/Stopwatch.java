package org.plusminus.benchmark;

import java.io.IOException;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.stream.Stream;

/** Times work, in seconds. */
final class Stopwatch {

    private static final int WARM_UP = 15;
    private static final int ROUNDS = 11;

    interface Work {
        void run() throws IOException, InterruptedException, SQLException;
    }

    private Stopwatch() {}

    static double once(Work work) throws IOException, InterruptedException, SQLException {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** Of each, when warm. They take turns, so that a busy moment of the machine falls on all alike. */
    static double[] medians(Work... works) throws IOException, InterruptedException, SQLException {
        double[][] times = new double[works.length][WARM_UP + ROUNDS];
        for (int round = 0; round < WARM_UP + ROUNDS; round++) {
            for (int i = 0; i < works.length; i++) {
                times[i][round] = once(works[i]);
            }
        }
        return Stream.of(times)
                .mapToDouble(own -> Arrays.stream(own).skip(WARM_UP).sorted().toArray()[ROUNDS / 2])
                .toArray();
    }
}
