/**
 * Parquet files, with parquet-java's footers and decoders but none of its classes that need Hadoop.
 */
@Internal
@NullMarked
package dev.exactdraw.jobs.table.parquet;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
