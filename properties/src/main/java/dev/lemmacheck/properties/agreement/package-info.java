/** What every test of a user's checker shares, whether it runs as another process or in this one. */
@NullMarked
package dev.lemmacheck.properties.agreement;

import org.jspecify.annotations.NullMarked;
