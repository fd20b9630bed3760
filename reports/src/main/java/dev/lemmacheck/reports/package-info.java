/** HTML and machine-readable output, from stored results alone. */
@NullMarked
package dev.lemmacheck.reports;

import org.jspecify.annotations.NullMarked;
