/** The one reader of input tables, and the format of output rows. */
@Internal
@NullMarked
package dev.exactdraw.jobs.csv;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
