package org.plusminus.records.catalogue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the laboratory's measurands by a name that it does not use itself, such as its GLUC3 by "Glucose". */
public final class OwnNames {
    private final Map<Analyte, List<Measurand>> byEntry = new HashMap<>();

    public OwnNames(List<Measurand> measurands) {
        for (Measurand measurand : measurands) {
            Analytes.Match match = Analytes.match(measurand, null);
            if (match.sure()) {
                byEntry.computeIfAbsent(match.meanings().get(0).analyte(), entry -> new ArrayList<>())
                        .add(measurand);
            }
        }
    }

    /** None unless the name has one meaning. Several where the laboratory measures that in several ways. */
    public List<Measurand> meantBy(String name, String unit) {
        List<Analytes.Meaning> meanings = Analytes.match(name, unit, null).meanings();
        if (meanings.size() != 1 || meanings.get(0).guessed()) {
            return List.of();
        }
        return byEntry.getOrDefault(meanings.get(0).analyte(), List.of()).stream()
                .filter(one -> Analytes.match(one, null).meanings().get(0).isLike(meanings.get(0)))
                .toList();
    }
}
