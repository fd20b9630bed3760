/** What the report says of a run, worked out for the templates. Public only so that they can reach it. */
@NullMarked
package dev.lemmacheck.reports.view;

import org.jspecify.annotations.NullMarked;
