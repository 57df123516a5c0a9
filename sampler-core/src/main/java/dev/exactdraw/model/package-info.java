/** Simulations that are written as a short text: see {@link dev.exactdraw.model.Model}. */
@NullMarked
package dev.exactdraw.model;

import org.jspecify.annotations.NullMarked;
