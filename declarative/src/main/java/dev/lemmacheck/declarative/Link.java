package dev.lemmacheck.declarative;

import org.jspecify.annotations.Nullable;

/** An immutable list, with null for the empty one. It grows at the front, so a search saves and restores one with a single reference. */
record Link<T>(T first, @Nullable Link<T> rest) {}
