/** The names and kinds of an output's columns. */
@Internal
@NullMarked
package dev.exactdraw.jobs.output.columns;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
