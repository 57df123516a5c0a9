/** Configures, starts and watches Flink, and cleans up after it. */
@Internal
@NullMarked
package dev.exactdraw.jobs.engine;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
