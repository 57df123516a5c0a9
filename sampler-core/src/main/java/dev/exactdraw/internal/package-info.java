/** Small helpers that the modules share. Nothing here is for users. */
@Internal
@NullMarked
package dev.exactdraw.internal;

import org.jspecify.annotations.NullMarked;
