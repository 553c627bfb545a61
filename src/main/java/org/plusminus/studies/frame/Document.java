package org.plusminus.studies.frame;

import java.util.List;
import java.util.stream.Stream;

/**
 * All that a study's page and its PDF show. An approved version keeps it as JSON, so these records, and those that they
 * hold, may gain fields and must lose none.
 *
 * @param headline the result in one sentence
 */
public record Document(String headline, List<String> cautions, List<Section> sections) {
    public Document with(List<String> moreCautions, List<Section> moreSections) {
        return new Document(
                headline,
                Stream.concat(moreCautions.stream(), cautions.stream())
                        .distinct()
                        .toList(),
                Stream.concat(sections.stream(), moreSections.stream()).toList());
    }
}
