/** What the lemmas that mention a target calculus share: generators of the targets' terms, and checks. */
@NullMarked
package dev.lemmacheck.properties.targets;

import org.jspecify.annotations.NullMarked;
