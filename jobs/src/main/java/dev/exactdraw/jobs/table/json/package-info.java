/** JSON Lines. */
@Internal
@NullMarked
package dev.exactdraw.jobs.table.json;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
