/** What the SQL functions of every engine share. An engine only converts its types and values. */
@Internal
@NullMarked
package dev.exactdraw.sql;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
