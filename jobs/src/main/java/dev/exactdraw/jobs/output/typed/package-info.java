/** Writes rows with types, as Parquet or JSON Lines; no Flink. */
@Internal
@NullMarked
package dev.exactdraw.jobs.output.typed;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
