/** The grammar of distribution text, and templates that are parsed once and filled per row. */
@NullMarked
package dev.exactdraw.text;

import org.jspecify.annotations.NullMarked;
