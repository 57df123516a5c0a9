/**
 * The built-in distributions, one family a file, and the catalogue that lists them. Users reach
 * them through {@code Distributions}.
 */
@Internal
@NullMarked
package dev.exactdraw.family;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
