package dev.exactdraw.jobs.audit;

import java.util.List;

/**
 * Chernoff bounds on the chance of a result at least as extreme as the one seen. They hold at every
 * sample size, however thin a cell is, which a chi-square or normal approximation does not.
 */
final class Chernoff {
  private Chernoff() {}

  /** Bounds P(K ≥ count) for K binomial with n trials, by exp(−n·KL(count/n, p)). */
  static double atLeast(long count, long n, Probability p) {
    return count <= n * p.high() ? 1 : bound(count, n, p.high());
  }

  /** Bounds P(K ≤ count) likewise. */
  static double atMost(long count, long n, Probability p) {
    return count >= n * p.low() ? 1 : bound(count, n, p.low());
  }

  private static double bound(long count, long n, double p) {
    double excess = count - n * p;
    double hits = count == 0 ? 0 : count * Math.log(count / (n * p));
    double misses = count == n ? 0 : (n - count) * Math.log1p(-excess / (n * (1 - p)));
    return Math.min(1, Math.exp(-(hits + misses)));
  }

  /**
   * Bounds the chance that the scores of n values sum to at least what they did, by E[exp(t·(score
   * − seen mean))]^n. That holds for each t ≥ 0; the search only makes it tight.
   */
  static double sumAtLeast(double[] scores, List<Long> counts, Probability[] masses) {
    double n = 0;
    double sum = 0;
    for (int i = 0; i < scores.length; i++) {
      n += counts.get(i);
      sum += counts.get(i) * scores[i];
    }
    double least = 1;
    for (double t = 8; t > 1e-7; t /= 1.1) {
      double moment = 0;
      for (int i = 0; i < scores.length; i++) {
        moment += masses[i].high() * Math.exp(t * (scores[i] - sum / n));
      }
      least = Math.min(least, moment);
    }
    return Math.pow(least, n);
  }
}
