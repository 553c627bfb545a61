package org.plusminus.reviews.content;

import java.time.Instant;

/** @param simulated whether the demonstration laboratory made it, and no person */
public record Signature(String user, String shownAs, String role, Instant time, boolean simulated) {}
