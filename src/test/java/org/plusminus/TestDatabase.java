package org.plusminus;

import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Has the tests' application run its embedded PostgreSQL in a folder of its own. */
public class TestDatabase implements QuarkusTestResourceLifecycleManager {
    private Path folder;

    @Override
    public Map<String, String> start() {
        try {
            folder = Files.createTempDirectory("plusminus-test");
            return Map.of(
                    "plusminus.data-dir",
                    folder.toString(),
                    "plusminus.db.port",
                    Integer.toString(TestPorts.next()),
                    "quarkus.http.test-port",
                    Integer.toString(TestPorts.next()),
                    // Whatever the developer's shell says, tests never touch a real database or folder.
                    "plusminus.db.url",
                    "",
                    "quarkus.datasource.jdbc.url",
                    "${embedded-database-url}",
                    "plusminus.watch-dir",
                    "",
                    "plusminus.demo",
                    "false",
                    "plusminus.admin-password",
                    ServerTest.PASSWORD);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void stop() {
        org.assertj.core.util.Files.delete(folder.toFile());
    }
}
