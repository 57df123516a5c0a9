package dev.exactdraw.jobs.privatecounts;

import dev.exactdraw.bits.Key;

/** The true counts of one key. No {@code toString} shows them, as Flink's errors quote records. */
interface Counts {
  Key key();

  /** The number of the key's row in the output. */
  long position();

  /** One for each count column. */
  long[] counts();
}
