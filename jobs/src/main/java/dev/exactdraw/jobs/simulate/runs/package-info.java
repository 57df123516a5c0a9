/** A model's runs as a Flink source, which every task makes for itself. */
@Internal
@NullMarked
package dev.exactdraw.jobs.simulate.runs;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
