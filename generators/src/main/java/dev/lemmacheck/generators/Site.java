package dev.lemmacheck.generators;

import dev.lemmacheck.syntax.Worklist;

/**
 * A type or a term where it stands in a case.
 *
 * @param position its number among the types, or among the terms, from left to right and outside in
 * @param scope the entries to its left and the binders around it
 */
record Site<T>(int position, Worklist scope, T node) {}
