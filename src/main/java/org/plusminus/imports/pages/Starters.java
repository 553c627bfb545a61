package org.plusminus.imports.pages;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plusminus.imports.fields.Field;
import org.plusminus.imports.fields.ImportKind;

/** A header and the start of a row, for typing the one record that a measurand lacks. */
final class Starters {
    private Starters() {}

    static String of(ImportKind kind, String measurand) {
        Stream<String> optional = switch (kind) {
            case SPECIFICATIONS -> Stream.of("percent", "source");
            case CALIBRATORS -> Stream.of("expanded_uncertainty", "in_use_from");
            case EQA, IQC_TARGETS -> Stream.of("peer_sd", "peer_count");
            case IQC, IQC_SUMMARIES -> Stream.of("level");
            case CRM_CERTIFICATES, CRM_RESULTS, MEASURANDS -> Stream.of();
        };
        Stream<String> required = kind.fields().stream()
                .filter(Field::required)
                .map(Field::name)
                .filter(name -> !"measurand".equals(name));
        String name = measurand.matches(".*[;\"].*") ? '"' + measurand.replace("\"", "\"\"") + '"' : measurand;
        return Stream.concat(required, optional).collect(Collectors.joining("; ", "measurand; ", "\n"))
                + name
                + (kind == ImportKind.SPECIFICATIONS ? "; expanded; " : "; ");
    }
}
