/** The commands that need no Flink: draw, cdf and list. */
@Internal
@NullMarked
package dev.exactdraw.jobs.draw;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
