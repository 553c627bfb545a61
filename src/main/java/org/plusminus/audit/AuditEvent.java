package org.plusminus.audit;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One entry of the audit trail. */
public record AuditEvent(
        long id,
        Instant time,
        String user,
        String action,
        @Nullable String recordKind,
        @Nullable Long recordId,
        String summary,
        @Nullable JsonNode before,
        @Nullable JsonNode after,
        @Nullable String reason) {

    /** Each value that changed, as "bias scale: absolute → relative". */
    public List<String> differences() {
        return before == null || after == null
                ? List.of()
                : differences("", before, after).toList();
    }

    private static Stream<String> differences(String name, JsonNode old, JsonNode changed) {
        if (changed.isObject()) {
            return changed.propertyStream()
                    .flatMap(field -> differences(field.getKey(), old.path(field.getKey()), field.getValue()));
        }
        String words = name.replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT);
        return old.equals(changed)
                ? Stream.of()
                : Stream.of(words + ": " + old.asText("not set") + " → " + changed.asText("not set"));
    }
}
