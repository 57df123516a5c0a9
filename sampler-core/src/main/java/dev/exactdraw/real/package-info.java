/**
 * Exact real parameters and their enclosures.
 *
 * <p>There is one numeric contract: an enclosure contains the true value. Precision decides only
 * how narrow it is.
 */
@NullMarked
package dev.exactdraw.real;

import org.jspecify.annotations.NullMarked;
