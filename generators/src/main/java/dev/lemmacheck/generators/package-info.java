/** What a source of cases is, and how cases are built from a calculus's declarative rules. */
@NullMarked
package dev.lemmacheck.generators;

import org.jspecify.annotations.NullMarked;
