package org.plusminus.metrology.topdown;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.statistics.Groups;

/**
 * u_cal of one level: the largest over the calibrator lots in use.
 *
 * @param lots each lot's point nearest the level's mean, the largest u first
 */
public record CalibratorTerm(Scale scaling, List<Candidate> lots) {
    public record Candidate(CertifiedPoint point, double u) {}

    /** Null where no lot in use has a point other than zero. Of two points equally near, the larger u counts. */
    public static @Nullable CalibratorTerm of(List<CertifiedPoint> points, Period period, double mean, Scale scaling) {
        return ofAll(points.stream().filter(point -> point.assignedValue() != 0).toList(), period, mean, scaling);
    }

    /** With points of zero too, which as logarithms are no blanks. */
    static @Nullable CalibratorTerm ofAll(List<CertifiedPoint> points, Period period, double mean, Scale scaling) {
        List<Candidate> usable = points.stream()
                .filter(point -> period.overlaps(point.inUseFrom(), point.inUseTo()))
                .map(point -> new Candidate(
                        point, point.u() * (scaling == Scale.RELATIVE ? Math.abs(mean / point.assignedValue()) : 1)))
                .toList();
        Comparator<Candidate> largestFirst =
                Comparator.comparingDouble(Candidate::u).reversed();
        Comparator<Candidate> nearest = Comparator.<Candidate>comparingDouble(
                        candidate -> Math.abs(candidate.point.assignedValue() - mean))
                .thenComparing(largestFirst);
        List<Candidate> lots = Groups.by(usable, candidate -> candidate.point.lotName()).values().stream()
                .map(lot -> Collections.min(lot, nearest))
                .sorted(largestFirst)
                .toList();
        return lots.isEmpty() ? null : new CalibratorTerm(scaling, lots);
    }

    public double u() {
        return lots.get(0).u;
    }

    /** How many times higher or lower than the mean the point that counts is: 1 or more. */
    public double distanceFrom(double mean) {
        double ratio = Math.abs(lots.get(0).point.assignedValue() / mean);
        return Math.max(ratio, 1 / ratio);
    }
}
