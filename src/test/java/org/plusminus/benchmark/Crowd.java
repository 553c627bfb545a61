package org.plusminus.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.plusminus.Client;

/** Fifty users, each with a login, who read a page for one to five seconds and go on to another. */
record Crowd(List<Double> seconds, List<String> errors, int imports) {

    static final int USERS = 50;
    private static final Duration LENGTH = Duration.ofMinutes(1);
    private static final List<String> PAGES = List.of(
            "/",
            "/measurands/#",
            "/measurands/#",
            "/measurands/#",
            "/measurands/#/iqc",
            "/measurands/#/iqc",
            "/measurands/#/analysis",
            "/measurands/#/bias",
            "/records/eqa",
            "/search/suggestions?find=#");

    /** While the files are imported one after another, for as long as the minute lasts. */
    static Crowd browse(String address, Client importer, List<Path> files) throws IOException, InterruptedException {
        Crowd crowd = new Crowd(
                Collections.synchronizedList(new ArrayList<>()), Collections.synchronizedList(new ArrayList<>()), 0);
        List<Client> users = new ArrayList<>();
        for (int i = 0; i < USERS; i++) {
            users.add(new Client(address).signIn());
        }
        long end = System.nanoTime() + LENGTH.toNanos();
        List<Thread> threads = IntStream.range(0, USERS)
                .mapToObj(i -> new Thread(() -> crowd.visit(users.get(i), new Random(i * 7919L), end)))
                .toList();
        threads.forEach(Thread::start);
        int imports = 0;
        while (System.nanoTime() < end) {
            importer.post("imports/iqc", files.get(imports % files.size()));
            imports++;
        }
        for (Thread thread : threads) {
            thread.join();
        }
        return new Crowd(crowd.seconds, crowd.errors, imports);
    }

    private void visit(Client user, Random random, long end) {
        while (System.nanoTime() < end) {
            String page = PAGES.get(random.nextInt(PAGES.size()))
                    .replace("#", Integer.toString(1 + random.nextInt(Network.MEASURANDS)));
            try {
                Thread.sleep(1000 + random.nextInt(4000));
                seconds.add(Stopwatch.once(() -> user.page(page)));
            } catch (IOException | SQLException e) {
                errors.add(page + ": " + e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return;
            }
        }
    }

    double percentile(int percent) {
        return seconds.stream().sorted().toList().get(seconds.size() * percent / 100);
    }
}
