package org.plusminus.imports.pages;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Clock;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import javax.crypto.Cipher;
import javax.crypto.CipherInputStream;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.plusminus.platform.database.Chunks;
import org.plusminus.platform.database.Sql;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.runtime.Secrets;
import org.plusminus.platform.runtime.TemporaryFile;

/**
 * Files between their preview and their confirmation. They are in the database so that any node can go on with them.
 * They may hold patients' data, so each is encrypted with a key made from its handle, which only the browser keeps.
 */
@ApplicationScoped
class Uploads {
    private static final Duration KEPT = Duration.ofHours(2);

    private final Sql sql;
    private final Clock clock;
    private final Chunks chunks;

    Uploads(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
        chunks = new Chunks(sql, "upload_chunk", "handle_hash");
    }

    /** Returns the handle. */
    @Transactional
    String keep(String user, String fileName, Path file) {
        String handle = Secrets.generate();
        sql.update(
                "insert into upload values (?, ?, ?, ?)",
                Secrets.hash(handle),
                Texts.tidy(fileName),
                user,
                clock.instant());
        try (InputStream in = through(Files.newInputStream(file), handle)) {
            chunks.write(Secrets.hash(handle), in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return handle;
    }

    Optional<String> nameOf(String user, String handle) {
        return sql.first(
                "select file_name from upload where handle_hash = ? and user_name = ?",
                row -> row.getString(1),
                Secrets.hash(handle),
                user);
    }

    /** What has been chosen in its preview so far. */
    Form choices(String handle) {
        return sql.first(
                        "select choices from upload where handle_hash = ? and choices is not null",
                        row -> Form.decode(row.getString(1)),
                        Secrets.hash(handle))
                .orElseGet(Form::empty);
    }

    void keepChoices(String user, String handle, Form choices) {
        sql.update(
                "update upload set choices = ? where handle_hash = ? and user_name = ?",
                choices.encoded(),
                Secrets.hash(handle),
                user);
    }

    TemporaryFile open(String handle) {
        TemporaryFile file = new TemporaryFile();
        file.fill(through(chunks.read(Secrets.hash(handle)), handle), Long.MAX_VALUE);
        return file;
    }

    void discard(String handle) {
        sql.update("delete from upload where handle_hash = ?", Secrets.hash(handle));
    }

    @io.quarkus.scheduler.Scheduled(every = "10m", delayed = "1m")
    void discardAbandoned() {
        sql.update("delete from upload where uploaded_at < ?", clock.instant().minus(KEPT));
    }

    /** Counter mode decrypts as it encrypts. Each key is used for one file, so the counter may start at zero. */
    private static InputStream through(InputStream in, String handle) {
        try {
            Cipher cipher = Cipher.getInstance("AES/CTR/NoPadding");
            byte[] key = HexFormat.of().parseHex(Secrets.hash("key:" + handle));
            cipher.init(
                    Cipher.ENCRYPT_MODE,
                    new SecretKeySpec(key, "AES"),
                    new IvParameterSpec(new byte[cipher.getBlockSize()]));
            return new CipherInputStream(new BufferedInputStream(in), cipher);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JDK has AES", e);
        }
    }
}
