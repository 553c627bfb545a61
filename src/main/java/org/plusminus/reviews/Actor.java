package org.plusminus.reviews;

import java.time.Instant;

/** Who does something to a review, and when. The demonstration laboratory does it in the past. */
public record Actor(String user, Instant time) {}
