package dev.exactdraw.jobs.audit;

/**
 * The law of J, the number of neighbours that are both marked, when m marks are put at random among
 * n places in a row. With J = j the marks form m − j runs: they can be cut into those in C(m − 1,
 * j) ways, and the runs put into the gaps between the unmarked in C(n − m + 1, m − j). So
 *
 * <pre>
 *   P(j) = C(m − 1, j) · C(n − m + 1, m − j) / C(n, m).</pre>
 *
 * <p>P(j + 1)/P(j) falls as j rises, so a geometric series bounds each tail.
 */
record Pairs(long n, long m) {
  private static final double MARGIN = 1 + 1e-12;

  /** The chance that two given places are both marked. */
  double chanceOfBoth() {
    return product(m, m - 1) / product(n, n - 1);
  }

  /** Bounds P(J ≥ j), for a j that can occur. */
  double atLeast(long j) {
    return m == 0 ? 1 : tail(j, product(m - 1 - j, m - j) / product(j + 1, n - 2 * m + 2 + j));
  }

  /** Bounds P(J ≤ j), for a j that can occur. */
  double atMost(long j) {
    return m == 0 ? 1 : tail(j, product(j, n - 2 * m + 1 + j) / product(m - j, m - j + 1));
  }

  private double tail(long j, double ratio) {
    if (ratio * MARGIN >= 1) {
      return 1;
    }
    LogSum chance =
        new LogSum().addChoose(1, m - 1, j).addChoose(1, n - m + 1, m - j).addChoose(-1, n, m);
    return Math.min(1, Math.exp(chance.high()) / (1 - ratio * MARGIN));
  }

  private static double product(long a, long b) {
    return (double) a * (double) b;
  }
}
