/** Runs a command's Flink job, by joining its input, output, engine and checkpoint folder. */
@Internal
@NullMarked
package dev.exactdraw.jobs.run;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
