/** An input's bytes and characters: pipes, gzip and encodings. */
@Internal
@NullMarked
package dev.exactdraw.jobs.table.file;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
