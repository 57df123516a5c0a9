package dev.exactdraw.jobs.simulate.runs;

import dev.exactdraw.bits.Key;
import dev.exactdraw.model.value.Value;

/** A row's key, and a value for each of the program's cells. */
@SuppressWarnings("ArrayRecordComponent") // None is compared.
public record RowCells(Key key, Value[] cells) {}
