/** The folder of {@code --checkpoint-dir}: its manifest, and what must stay the same in a run. */
@Internal
@NullMarked
package dev.exactdraw.jobs.resume;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
