package dev.exactdraw.jobs.table;

import dev.exactdraw.jobs.table.file.InputFile;
import dev.exactdraw.jobs.table.file.Layout;
import java.io.Serializable;

/** One file of a table, with its format settled. */
record Part(InputFile file, Layout layout, RowShape shape, long rowCount, String contentHash)
    implements Serializable {}
