/** Delimited text, such as CSV: its rows, and the guess at its delimiter and header. */
@Internal
@NullMarked
package dev.exactdraw.jobs.table.delimited;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
