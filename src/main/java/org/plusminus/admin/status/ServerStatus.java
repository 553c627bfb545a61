package org.plusminus.admin.status;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.admin.backup.BackupFolder;
import org.plusminus.admin.backup.NightlyBackup;
import org.plusminus.imports.watched.RefusedFiles;
import org.plusminus.imports.watched.WatchedFolder;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.runtime.Address;
import org.plusminus.platform.runtime.Https;
import org.plusminus.platform.runtime.Installation;
import org.plusminus.platform.ui.Numbers;
import org.plusminus.records.laboratory.LaboratoryService;
import org.plusminus.reviews.ReviewMail;
import org.plusminus.reviews.Schedule;

/** The state of what can fail unseen on this node. */
@ApplicationScoped
@Named("serverStatus")
public class ServerStatus {
    private static final Duration OLDEST_BACKUP = Duration.ofDays(2);
    private static final Duration WARNING_OF_EXPIRY = Duration.ofDays(30);
    private static final long GIGABYTE = 1L << 30;

    private final BackupFolder backups;
    private final NightlyBackup nightly;
    private final WatchedFolder watched;
    private final RefusedFiles refused;
    private final ReviewMail mail;
    private final Schedule schedule;
    private final Address address;
    private final Https https;
    private final Installation installation;
    private final LaboratoryService laboratory;
    private final Clock clock;

    public record Line(String subject, boolean sound, String sentence) {}

    ServerStatus(
            BackupFolder backups,
            NightlyBackup nightly,
            WatchedFolder watched,
            RefusedFiles refused,
            ReviewMail mail,
            Schedule schedule,
            Address address,
            Https https,
            Installation installation,
            LaboratoryService laboratory,
            Clock clock) {
        this.backups = backups;
        this.nightly = nightly;
        this.watched = watched;
        this.refused = refused;
        this.mail = mail;
        this.schedule = schedule;
        this.address = address;
        this.https = https;
        this.installation = installation;
        this.laboratory = laboratory;
        this.clock = clock;
    }

    List<Line> lines() {
        return lines(watchedFolder());
    }

    /** For the Overview, which tells everyone about the watched folder itself. */
    public List<Line> faults() {
        return lines(null).stream().filter(line -> !line.sound).toList();
    }

    private List<Line> lines(@Nullable Line watchedFolder) {
        ReviewMail.State sent = mail.state();
        List<BackupFolder.Stored> stored = backups.list();
        return Stream.of(
                        backup(stored),
                        disk(stored),
                        watchedFolder,
                        new Line("Mail", sent.sound(), sent.sentence()),
                        review(),
                        connection())
                .flatMap(Stream::ofNullable)
                .toList();
    }

    private Line backup(List<BackupFolder.Stored> stored) {
        Optional<Instant> last = stored.stream().map(BackupFolder.Stored::time).findFirst();
        String made = last.map(time -> "The last was made on " + laboratory.time(time) + ", in ")
                        .orElse("None was found in ")
                + backups.path() + ". ";

        if (!nightly.failure().isEmpty()) {
            return new Line(
                    "Backup",
                    false,
                    made + "No backup can be written there (" + nightly.failure()
                            + "). Check the folder's permissions and its disk, or set PLUSMINUS_BACKUP_DIR.");
        }
        if (nightly.time() == null) {
            return new Line("Backup", true, made + "The nightly backup is turned off on this server.");
        }
        boolean old = last.filter(time -> time.plus(OLDEST_BACKUP).isBefore(clock.instant()))
                .isPresent();
        return new Line(
                "Backup",
                !old,
                made
                        + (old
                                ? "That is more than two days ago. Make one under Backups."
                                : "The folder can be written to, and one is made each night at " + nightly.time()
                                        + "."));
    }

    /** A backup must fit twice, since the oldest goes only once the new one is whole. */
    private Line disk(List<BackupFolder.Stored> stored) {
        long needed = Math.max(
                GIGABYTE,
                2 * stored.stream().mapToLong(BackupFolder.Stored::bytes).max().orElse(0));
        List<Path> folders = Stream.of(installation.dataFolder(), backups.existing())
                .filter(Files::isDirectory)
                .distinct()
                .toList();
        boolean enough = folders.stream().allMatch(folder -> folder.toFile().getUsableSpace() >= needed);
        String free = folders.stream()
                .map(folder -> gigabytes(folder.toFile().getUsableSpace()) + " are free in " + folder + ".")
                .collect(Collectors.joining(" "));
        return new Line(
                "Disk",
                enough,
                free
                        + (enough
                                ? ""
                                : " On a full disk, imports and backups fail. Make room for at least "
                                        + gigabytes(needed) + "."));
    }

    private static String gigabytes(long bytes) {
        return Numbers.figure((double) bytes / GIGABYTE) + "\u00a0GB";
    }

    private Line watchedFolder() {
        Path folder = watched.path().orElse(null);
        if (folder == null) {
            return new Line("Watched folder", true, "None is set.");
        }
        if (watched.isLost()) {
            return new Line(
                    "Watched folder",
                    false,
                    folder
                            + " cannot be read and written, so nothing is imported from it. Check that it is there, and its permissions. The server's log has the cause.");
        }
        int files = refused.open().size();
        return new Line(
                "Watched folder",
                files == 0,
                folder + " is watched."
                        + (files == 0
                                ? ""
                                : " " + Texts.count(files, "file")
                                        + " could not be imported or moved. The Overview says why."));
    }

    private Line review() {
        LocalDate next = schedule.next().orElse(null);
        boolean late = next != null && next.plusDays(1).isBefore(laboratory.today());
        return new Line(
                "Next review",
                !late,
                next == null
                        ? "Reviews are opened by hand, since no opening day is set."
                        : late
                                ? "It should have opened on " + next
                                        + ", and has not. The server's log may have the cause."
                                : "It opens on " + next + ".");
    }

    private Line connection() {
        Https.Served certificate = https.certificate().orElse(null);
        if (certificate != null) {
            boolean soon = certificate.expiry().minus(WARNING_OF_EXPIRY).isBefore(clock.instant());
            boolean fits = installation.address().map(certificate::isFor).orElse(true);
            String names = certificate.names().isEmpty() ? "no host's name" : String.join(", ", certificate.names());
            return new Line(
                    "Connection",
                    !soon && fits,
                    "Plusminus serves HTTPS, with a certificate for " + names + " that is valid until "
                            + laboratory.time(certificate.expiry()) + "."
                            + (soon ? " Replace it, and start Plusminus again." : "")
                            + (fits ? "" : " PLUSMINUS_URL must start with https:// and one of its names."));
        }
        if (!address.exposed()) {
            return new Line(
                    "Connection", true, "Plusminus can be reached only from this computer, or through a proxy on it.");
        }
        return installation.address().filter(url -> url.startsWith("https:")).isPresent()
                ? new Line(
                        "Connection",
                        true,
                        "Plusminus speaks plain HTTP on the network, and PLUSMINUS_URL says that a TLS proxy is in front. Let only that proxy reach its port.")
                : new Line("Connection", false, Address.EXPOSED);
    }
}
