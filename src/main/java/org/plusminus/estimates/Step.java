package org.plusminus.estimates;

import java.util.List;

/**
 * One step of the working.
 *
 * @param reason what is done, and why
 * @param lines each a formula, or a formula with its numbers filled in
 */
public record Step(String title, String reason, List<String> lines) {
    public static Step of(String title, String reason, String... lines) {
        return new Step(title, reason, List.of(lines));
    }
}
