package org.plusminus.imports;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.plusminus.imports.rows.ImportRow;
import org.plusminus.imports.rows.Mapping;
import org.plusminus.platform.database.Chunks;
import org.plusminus.platform.database.Sql;
import org.plusminus.platform.runtime.TemporaryFile;

/**
 * The lines that an import took, as the file wrote them, in the mapped columns alone. It lets a record be followed back
 * to its source, and holds no patient's row or column.
 */
@ApplicationScoped
public class KeptCopy {
    private final Chunks chunks;

    KeptCopy(Sql sql) {
        chunks = new Chunks(sql, "import_copy", "import_id");
    }

    /**
     * Writes to a temporary file, a batch of lines behind the import and on another core. The file is packed while the
     * database stores the records, which leaves a core idle. For a dry run it writes nothing.
     */
    static final class Writer implements Closeable {
        private static final int BATCH = 5000;
        private static final int BUFFER = 1 << 16;

        private final TemporaryFile plain = new TemporaryFile();
        private final TemporaryFile packed = new TemporaryFile();
        private final List<String> fields;
        private final boolean wanted;
        private final CsvWriter csv;
        private List<String[]> batch = new ArrayList<>();
        private CompletableFuture<Void> behind = CompletableFuture.allOf();

        Writer(Mapping mapping, boolean wanted) throws IOException {
            this.wanted = wanted;
            fields = List.copyOf(mapping.sources().keySet());
            csv = CsvWriter.builder().build(plain.path());
            csv.writeRecord(Stream.concat(Stream.of("line"), fields.stream()).toList());
        }

        void write(ImportRow row) {
            if (wanted) {
                String[] cells = new String[fields.size() + 1];
                cells[0] = Integer.toString(row.line());
                for (int i = 0; i < fields.size(); i++) {
                    cells[i + 1] = row.raw(fields.get(i));
                }
                batch.add(cells);
                if (batch.size() == BATCH) {
                    handOver();
                }
            }
        }

        private void handOver() {
            List<String[]> lines = batch;
            batch = new ArrayList<>();
            behind.join();
            behind = CompletableFuture.runAsync(() -> lines.forEach(csv::writeRecord));
        }

        /** After the last line. */
        void startPacking() {
            handOver();
            behind = behind.thenRunAsync(this::pack);
        }

        private void pack() {
            GzipParameters quickly = new GzipParameters();
            quickly.setCompressionLevel(Deflater.BEST_SPEED);
            quickly.setBufferSize(BUFFER);
            try (OutputStream out = new GzipCompressorOutputStream(Files.newOutputStream(packed.path()), quickly)) {
                csv.flush();
                Files.copy(plain.path(), out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void close() throws IOException {
            try (plain;
                    packed;
                    csv) {
                behind.join();
            }
        }
    }

    void store(int importId, Writer writer) throws IOException {
        writer.behind.join();
        try (InputStream in = Files.newInputStream(writer.packed.path())) {
            chunks.write(importId, in);
        }
    }

    /** The header, and then each line. The caller closes the stream. */
    public Stream<List<String>> lines(int importId) {
        try {
            return CsvReader.builder().ofCsvRecord(new GZIPInputStream(chunks.read(importId))).stream()
                    .map(CsvRecord::getFields);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
