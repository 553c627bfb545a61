package org.plusminus.input;

import org.jspecify.annotations.Nullable;

/** What is wrong with some input, and where. The line is null for what concerns a whole file, form or request. */
public record InputError(@Nullable Integer line, @Nullable String field, String message) {}
