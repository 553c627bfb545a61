package org.plusminus.backup;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.interceptor.Interceptor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.CoreErrorCode;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.hibernate.SessionFactory;
import org.jboss.logging.Logger;
import org.plusminus.audit.AuditTrail;
import org.plusminus.audit.Change;
import org.plusminus.platform.CannotStartException;
import org.plusminus.platform.Failures;
import org.plusminus.platform.Locks;

/** Brings the database to this version's schema before anything else uses it: restores, backs up, and migrates. */
@ApplicationScoped
class Upgrade {
    /** Before the scheduler too. */
    static final int FIRST = Interceptor.Priority.PLATFORM_BEFORE - 1;

    private static final String FOREIGN =
            "The database has objects or migrations that are not those of Plusminus: give it an empty database of its own.";
    private static final Logger LOG = Logger.getLogger(Upgrade.class);

    private final DataSource source;
    private final Flyway flyway;
    private final SessionFactory entities;
    private final Schema schema;
    private final Loader loader;
    private final BackupFolder folder;
    private final AuditTrail audit;
    private final Optional<Path> restoreFrom;

    Upgrade(
            DataSource source,
            Flyway flyway,
            SessionFactory entities,
            Schema schema,
            Loader loader,
            BackupFolder folder,
            AuditTrail audit,
            @ConfigProperty(name = "plusminus.restore-from") Optional<Path> restoreFrom) {
        this.source = source;
        // All of an upgrade in one transaction, so that one that fails leaves a database for the earlier version.
        this.flyway = Flyway.configure()
                .configuration(flyway.getConfiguration())
                .group(true)
                .load();
        this.entities = entities;
        this.schema = schema;
        this.loader = loader;
        this.folder = folder;
        this.audit = audit;
        this.restoreFrom = restoreFrom;
    }

    void atStart(@Observes @Priority(FIRST) StartupEvent start) throws SQLException {
        // Nodes that start together take turns.
        try (Connection connection = source.getConnection();
                Statement turn = connection.createStatement()) {
            turn.execute("select pg_advisory_lock(" + Locks.UPGRADE + ")");
            try {
                upgrade();
            } finally {
                turn.execute("select pg_advisory_unlock(" + Locks.UPGRADE + ")");
            }
        }
        entities.getSchemaManager().validateMappedObjects();
    }

    private void upgrade() {
        int own = Stream.of(flyway.info().all())
                .filter(migration -> migration.getState().isResolved())
                .mapToInt(migration -> migration.getVersion().getMajor().intValue())
                .max()
                .orElseThrow();
        int found = schema.version();
        if (found > own) {
            throw new CannotStartException(
                    "The database is from a newer Plusminus (schema version " + found + ", and this one knows " + own
                            + "): run that version, or restore an earlier backup into an empty database.");
        }
        if (restoreFrom.isPresent()) {
            restore(restoreFrom.get(), own);
        } else {
            if (found > 0 && found < own && !schema.isEmpty()) {
                backUp();
            }
            migrate(flyway);
        }
    }

    private void backUp() {
        try {
            LOG.infof("Backed up the database to %s before its upgrade", folder.make(Occasion.BEFORE_UPGRADE));
        } catch (IOException e) {
            throw new CannotStartException(
                    "Plusminus upgrades no database without a backup, and cannot write one to " + folder.path() + " ("
                            + Failures.reason(e) + "): make room there, or set PLUSMINUS_BACKUP_DIR to another folder.",
                    e);
        }
    }

    private void restore(Path file, int own) {
        if (!schema.isEmpty()) {
            throw new CannotStartException(
                    "PLUSMINUS_RESTORE_FROM loads a backup only into an empty database, and this one has data:"
                            + " unset it, or choose a new data folder or database.");
        }
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new CannotStartException(
                    "PLUSMINUS_RESTORE_FROM names " + file + ", which is not a file that Plusminus can read.");
        }
        try (Archive archive = new Archive(file)) {
            Manifest manifest = archive.manifest();
            if (manifest.format() > Manifest.FORMAT || manifest.schemaVersion() > own) {
                throw new CannotStartException("The backup " + file + " is from a newer version: restore it with "
                        + manifest.software() + " or later.");
            }
            load(archive);
            String summary = "Restored the backup of " + manifest.created() + ", made by " + manifest.software();
            QuarkusTransaction.requiringNew()
                    .run(() -> audit.add(Change.by(Change.SERVER, "backup-restored", summary)));
            LOG.infof("%s. Unset PLUSMINUS_RESTORE_FROM before the next start.", summary);
        } catch (IOException e) {
            throw new CannotStartException(
                    "The backup " + file + " cannot be restored, since " + e.getMessage() + ". Nothing was stored.", e);
        }
    }

    /** The rows go into the schema that they came from, and then through the same migrations as a running database. */
    private void load(Archive archive) throws IOException {
        int version = archive.manifest().schemaVersion();
        // Nothing is ever dropped to make room: another program's objects could go with it.
        if (schema.version() > version) {
            throw new IOException(
                    "the database has the empty tables of a later version: choose a new data folder or database");
        }
        migrate(Flyway.configure()
                .configuration(flyway.getConfiguration())
                .target(Integer.toString(version))
                .load());
        try {
            loader.load(archive);
        } catch (IllegalStateException e) {
            throw new IOException("the database refuses it (" + Failures.reason(e) + ")", e);
        }
        migrate(flyway);
    }

    private void migrate(Flyway steps) {
        try {
            steps.migrate();
        } catch (FlywayValidateException e) {
            throw new CannotStartException(FOREIGN, e);
        } catch (FlywayException e) {
            throw new CannotStartException(
                    CoreErrorCode.NON_EMPTY_SCHEMA_WITHOUT_SCHEMA_HISTORY_TABLE.equals(e.getErrorCode())
                            ? FOREIGN
                            : "The database could not be migrated, and is as it was (" + Failures.reason(e) + ").",
                    e);
        }
    }
}
