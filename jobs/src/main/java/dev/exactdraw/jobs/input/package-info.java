/** The checked rows of a table, as a Flink source. */
@Internal
@NullMarked
package dev.exactdraw.jobs.input;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
