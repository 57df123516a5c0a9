/** The exactdraw command. Its classes are not an API: the command line is. */
@NullMarked
package dev.exactdraw.jobs;

import org.jspecify.annotations.NullMarked;
