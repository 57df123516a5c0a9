package dev.exactdraw.law.tier;

/** Finds where a monotone condition turns true. */
public final class Bisection {
  private Bisection() {}

  /**
   * The least x from {@code from} on that passes the test, or {@code to} if none before it does.
   */
  public static long firstTrue(long from, long to, java.util.function.LongPredicate test) {
    long low = from;
    long high = to;
    while (low < high) {
      long middle = low + ((high - low) >>> 1);
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
