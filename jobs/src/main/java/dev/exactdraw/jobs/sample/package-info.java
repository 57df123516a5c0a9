/** The {@code sample} command: draws for each row of a table. */
@NullMarked
package dev.exactdraw.jobs.sample;

import org.jspecify.annotations.NullMarked;
