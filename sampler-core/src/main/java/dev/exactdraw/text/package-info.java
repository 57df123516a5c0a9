/**
 * Templates and formulas, which are parsed once and filled per row, and the cache of laws by text.
 */
@NullMarked
package dev.exactdraw.text;

import org.jspecify.annotations.NullMarked;
