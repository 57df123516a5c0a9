/** Where fresh bits come from: seeds, keys, and other sources of fair bits. */
@NullMarked
package dev.exactdraw.bits;

import org.jspecify.annotations.NullMarked;
