/**
 * The grammar of distribution text. It learns the families from a {@link
 * dev.exactdraw.grammar.Vocabulary}.
 */
@Internal
@NullMarked
package dev.exactdraw.grammar;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
