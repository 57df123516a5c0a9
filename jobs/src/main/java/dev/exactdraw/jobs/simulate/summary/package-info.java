/** Describes the runs in bounded memory, the same at any parallelism. */
@Internal
@NullMarked
package dev.exactdraw.jobs.simulate.summary;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
