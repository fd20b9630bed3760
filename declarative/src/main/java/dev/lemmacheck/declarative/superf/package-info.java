/** System F{<:}, the declarative system of SuperF: its rules, their checker, two ways to find a derivation, and two models that show there is none. */
@NullMarked
package dev.lemmacheck.declarative.superf;

import org.jspecify.annotations.NullMarked;
