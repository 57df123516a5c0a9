package dev.exactdraw.jobs.input;

import dev.exactdraw.bits.Key;
import java.io.Serializable;

/**
 * Which of a table's keys may come in more than one row. A job need not keep the state of any other
 * once its row is done. It sees every key before the job starts, and then travels with it.
 */
public final class RecurringKeys implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Keeps the job's graph small. Past so many, ever more keys count as recurring. */
  private static final int MOST = 1 << 18;

  private final transient KeyFilter seen;
  private final KeyFilter seenAgain;

  public RecurringKeys(long rows) {
    seen = new KeyFilter(rows);
    seenAgain = new KeyFilter(Math.min(rows / 8, MOST));
  }

  public void see(Key key) {
    long hash = KeyFilter.hash(key);
    if (!seen.add(hash)) {
      seenAgain.add(hash);
    }
  }

  /** False only for a key that was seen at most once. */
  public boolean mayRecur(Key key) {
    return seenAgain.mayHave(KeyFilter.hash(key));
  }
}
