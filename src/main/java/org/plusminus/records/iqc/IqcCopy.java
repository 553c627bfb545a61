package org.plusminus.records.iqc;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.statistics.Groups;
import org.plusminus.platform.database.Sql;

/** Writes an import's results with PostgreSQL's binary COPY. */
final class IqcCopy {
    /** PostgreSQL counts time from the year 2000. */
    private static final long POSTGRES_EPOCH = 946_684_800;

    private IqcCopy() {}

    /** Returns the months that got results, in the order in which they lie on the disk. */
    static Set<MonthlyStatistics.SeriesMonth> load(Sql sql, SeriesIndex index, List<IqcResult> results, int importId) {
        // Series by series, so that each one's results lie together on the disk and in its index.
        Map<Series, List<IqcResult>> bySeries = Groups.by(results, IqcResult::series);
        // Before the COPY, during which the connection can do nothing else.
        index.create(bySeries.keySet());
        // The check of the parents holds all new rows, which would otherwise go to a temporary file.
        sql.update("set local work_mem = '128MB'");
        Set<MonthlyStatistics.SeriesMonth> months = new LinkedHashSet<>();
        sql.copy(
                "copy iqc_result (measured_at, value, series_id, import_id, source_line, timed, excluded_reason, note) from stdin binary",
                out -> {
                    out.writeBytes("PGCOPY\n\377\r\n\0");
                    out.writeLong(0);
                    for (Map.Entry<Series, List<IqcResult>> series : bySeries.entrySet()) {
                        int id = index.idOf(series.getKey());
                        LocalDate previous = LocalDate.MIN;
                        for (IqcResult result : series.getValue()) {
                            write(out, result, id, importId);
                            LocalDate month =
                                    LocalDate.ofEpochDay(result.epochDay()).withDayOfMonth(1);
                            if (!month.equals(previous)) {
                                months.add(new MonthlyStatistics.SeriesMonth(id, month));
                                previous = month;
                            }
                        }
                    }
                    out.writeShort(-1);
                });
        return months;
    }

    /** One row of PostgreSQL's binary COPY format: the number of fields, then each one's length and bytes. */
    private static void write(DataOutputStream out, IqcResult result, int seriesId, int importId) throws IOException {
        out.write(ByteBuffer.allocate(55)
                .putShort((short) 8)
                .putInt(Long.BYTES)
                .putLong((result.second() - POSTGRES_EPOCH) * 1_000_000)
                .putInt(Double.BYTES)
                .putDouble(result.value())
                .putInt(Integer.BYTES)
                .putInt(seriesId)
                .putInt(Integer.BYTES)
                .putInt(importId)
                .putInt(Integer.BYTES)
                .putInt(result.line())
                .putInt(1)
                .put((byte) (result.timed() ? 1 : 0))
                .array());
        write(out, result.excluded());
        write(out, result.note());
    }

    private static void write(DataOutputStream out, @Nullable String text) throws IOException {
        if (text == null) {
            out.writeInt(-1);
        } else {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        }
    }
}
