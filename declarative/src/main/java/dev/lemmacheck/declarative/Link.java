package dev.lemmacheck.declarative;

import org.jspecify.annotations.Nullable;

/** An immutable list that grows at the front, so a search saves and restores one with a single reference. */
record Link<T>(T first, @Nullable Link<T> rest) {}
