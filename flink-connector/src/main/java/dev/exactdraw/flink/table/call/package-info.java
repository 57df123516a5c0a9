/** What every function needs of a call in Flink SQL: its types, its values and their checks. */
@Internal
@NullMarked
package dev.exactdraw.flink.table.call;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
