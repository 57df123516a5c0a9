/** A job's rows, as one table in order or as a folder of part files. */
@Internal
@NullMarked
package dev.exactdraw.jobs.output;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
