/** Workbooks in the format .xlsx, read as a stream. */
@Internal
@NullMarked
package dev.exactdraw.jobs.table.workbook;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
