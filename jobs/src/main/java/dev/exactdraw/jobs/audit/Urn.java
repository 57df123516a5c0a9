package dev.exactdraw.jobs.audit;

import java.util.List;

/**
 * Sums the deviations of many counts, as chi-square does, with a bound for every sample size.
 *
 * <p>The law gives class i the chance p_i. Its rival is Pólya's urn of weight c: after m values, of
 * which m_i were in class i, it gives i the chance (c·p_i + m_i)/(c + m). For counts N_i that sum
 * to n, the ratio of the urn's chance of the sample to the law's is
 *
 * <pre>
 *   R = Π_i Π_{j &lt; N_i} (1 + j/(c·p_i))  /  Π_{j &lt; n} (1 + j/c).</pre>
 *
 * <p>The urn's chances of all samples sum to 1, so under the law R has mean 1. So has the average
 * of R over weights fixed in advance, and by Markov's inequality it reaches 1/a with probability at
 * most a. Its reciprocal is therefore a p-value. R falls as a p_i rises, so upper bounds on them
 * keep that true.
 *
 * <p>The classes may also be each value up to x, and all above x as one, for an x that depends on
 * the sample. Merging classes of the urn gives the urn of the merged classes, so R is a likelihood
 * ratio of what has been seen up to x, and a martingale in x. By Ville's inequality, the chance
 * that it reaches 1/a at any x is at most a.
 *
 * <p>With k well-filled classes and t = n/(n + c), ln R is near t·χ²/2 + (k − 1)·ln(1 − t)/2, the
 * exponent of Chernoff's bound for chi-square. With thin ones, R weighs the repeats.
 */
final class Urn {
  /**
   * The weights are 2^0 to 2^40. The best is near n for a small fault, and less for a gross one.
   */
  private static final int WEIGHTS = 41;

  /** A class. One that was seen less than twice adds a factor of 1, and may be left out. */
  record Count(long seen, Probability mass) {}

  private Urn() {}

  static double pValue(List<Count> counts, long n) {
    return Math.min(1, 1 / meanRatio(counts, n));
  }

  /** A lower bound on the average of R. */
  static double meanRatio(List<Count> counts, long n) {
    double total = 0;
    for (int power = 0; power < WEIGHTS; power++) {
      double weight = Math.scalb(1.0, power);
      LogSum ratio = new LogSum();
      for (Count count : counts) {
        ratio.addRising(1, weight * count.mass().high(), count.seen());
      }
      total += Math.exp(ratio.addRising(-1, weight, n).low());
    }
    return total / WEIGHTS;
  }
}
