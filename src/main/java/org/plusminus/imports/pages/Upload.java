package org.plusminus.imports.pages;

import org.plusminus.platform.runtime.TemporaryFile;

/** A file that waits for its confirmation. */
record Upload(String handle, String name, TemporaryFile file) {}
