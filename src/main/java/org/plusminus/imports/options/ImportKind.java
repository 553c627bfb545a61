package org.plusminus.imports.options;

import io.quarkus.qute.TemplateEnum;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.Labelled;
import org.plusminus.records.fields.Field;
import org.plusminus.records.listings.RecordKind;

/** The kinds of record that files bring. Each has the code of its kind of record. */
@TemplateEnum
public enum ImportKind implements Labelled {
    IQC,
    IQC_SUMMARIES,
    IQC_TARGETS,
    EQA,
    CALIBRATORS,
    CRM_CERTIFICATES,
    CRM_RESULTS,
    SPECIFICATIONS,
    MEASURANDS,
    TRACEABILITY_CHAINS;

    public static Optional<ImportKind> of(@Nullable String code) {
        return Stream.of(values()).filter(kind -> kind.code().equals(code)).findFirst();
    }

    public RecordKind records() {
        return RecordKind.valueOf(name());
    }

    @Override
    public String label() {
        return records().label();
    }

    public List<Field> fields() {
        return records().definition().fields();
    }

    public Optional<Field> field(String name) {
        return records().definition().field(name);
    }

    /** Whether its template has a row for each of the laboratory's measurands. */
    public boolean listsMeasurands() {
        return this == SPECIFICATIONS || this == CALIBRATORS || this == TRACEABILITY_CHAINS;
    }

    /** The columns of its template and its export. */
    public List<String> columns() {
        return records().fields().stream().map(Field::name).toList();
    }
}
