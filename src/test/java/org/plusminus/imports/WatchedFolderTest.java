package org.plusminus.imports;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plusminus.ServerTest;
import org.plusminus.imports.watched.WatchedFolder;
import org.plusminus.platform.access.Role;

@QuarkusTest
class WatchedFolderTest extends ServerTest {
    @Inject
    WatchedFolder watcher;

    private void drop(Path folder, String name, String content) throws IOException {
        Files.writeString(folder.resolve(name), content);
        watcher.look(folder);
        assertThat(folder.resolve(name)).as("a file that may still be growing").exists();
        watcher.look(folder);
        assertThat(folder.resolve(name)).doesNotExist();
    }

    @Test
    void aFileIsReadAsItsLastMonthsWas(@TempDir Path folder) throws IOException {
        store(
                "iqc?fileName=Glucose%20L1%202025-01.csv&column.time=When&column.value=Reading&fixed.measurand=Glucose&fixed.level=1",
                "When;Reading", "13/01/2025;5,0");

        drop(folder, "Glucose L1 February 2025.csv", "When;Reading\n03/02/2025;6,0");

        assertThat(folder.resolve("imported/2 Glucose L1 February 2025.csv")).exists();
        assertThat(estimate("Glucose", "2025-02-03", "2025-02-03").getDouble("levels[0].mean"))
                .isEqualTo(6);

        drop(folder, "Glucose L2 2025-02.csv", "When;Reading\n03/02/2025;16,0");

        assertThat(estimate("Glucose").getList("levels.n")).containsExactly(2);
        assertThat(Visitor.signedIn("admin").page("/")).contains("Glucose L2 2025-02.csv", "fixed values");
    }

    @Test
    void aFileThatCannotBeMovedIsReadOnceReportedAndHoldsUpNoOther(@TempDir Path folder) throws IOException {
        Path obstacle = Files.createDirectories(folder.resolve("imported/1 stuck.csv/in the way"));
        Files.setLastModifiedTime(
                Files.writeString(folder.resolve("stuck.csv"), LayoutsTest.SYSMEX), FileTime.fromMillis(0));
        drop(folder, "next.csv", LayoutsTest.SYSMEX);
        watcher.look(folder);
        assertThat(sql.number("select count(*) from import_record")).isEqualTo(2);
        assertThat(Visitor.signedIn("admin").page("/"))
                .contains("1 file of the watched folder", "stuck.csv", "cannot be moved");
        Files.delete(obstacle);
        Files.delete(obstacle.getParent());
        watcher.look(folder);
        assertThat(folder.resolve("imported/1 stuck.csv")).isRegularFile();
    }

    @Test
    void aRecognisedLayoutNeedsNoMapping(@TempDir Path folder) throws IOException {
        drop(folder, "xn.csv", LayoutsTest.SYSMEX);

        assertThat(estimate("HGB", "2024-01-01", "2024-12-31").getDouble("levels[0].mean"))
                .isEqualTo(11.2);
    }

    @Test
    void whatCannotBeReadIsMovedAsideWithItsReason(@TempDir Path folder) throws IOException {
        store("iqc", "time,measurand,value", "2025-01-13,A,5");

        drop(folder, "bad.csv", "time,measurand,value\n2025-01-14,A,5\n2025-01-15,A,five");

        try (Stream<Path> files = Files.list(folder.resolve("refused"))) {
            assertThat(files.sorted())
                    .satisfiesExactly(
                            file -> assertThat(file).content().contains("five"),
                            reason -> assertThat(reason)
                                    .content(StandardCharsets.UTF_8)
                                    .startsWith("Line 3: In column 3"));
        }
        assertThat(estimate("A").getList("levels.n")).containsExactly(1);
        Visitor visitor = Visitor.signedIn("admin");
        assertThat(visitor.page("/")).contains("bad.csv");
        visitor.post("/imports/refused/" + sql.number("select id from refused_file") + "/dismissal")
                .statusCode(303);
        assertThat(visitor.page("/")).doesNotContain("bad.csv");
    }

    @Test
    void aFolderThatIsAwayIsReportedOnlyUntilItIsBack(@TempDir Path folder) {
        Visitor viewer = Visitor.signedIn(user(Role.VIEWER));
        watcher.look(folder.resolve("away"));
        assertThat(viewer.page("/")).contains("The watched folder cannot be read");

        watcher.look(folder);
        assertThat(viewer.page("/")).doesNotContain("watched folder");
    }
}
