/** Several draws as one: a multinomial, a shuffle, and a choice without replacement. */
@Internal
@NullMarked
package dev.exactdraw.compound;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
