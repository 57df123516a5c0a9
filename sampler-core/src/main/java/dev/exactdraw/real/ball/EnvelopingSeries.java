package dev.exactdraw.real.ball;

import dev.exactdraw.real.Ball;
import java.util.function.IntFunction;

/**
 * Sums a series whose remainder is never larger than the first term left out. Euler–Maclaurin
 * series of completely monotone functions are such, Stirling's among them.
 */
final class EnvelopingSeries {
  private EnvelopingSeries() {}

  /**
   * Adds term(1), term(2), … to {@code start}, asking for each once and in order. It stops early,
   * with a wider result, if the terms begin to grow.
   */
  static Ball sum(Ball start, IntFunction<Ball> term) {
    Ball sum = start;
    long smallest = Long.MAX_VALUE - 8;
    for (int k = 1; ; k++) {
      Ball next = term.apply(k);
      if (next.isNegligibleBeside(sum) || next.magnitude() > smallest + 4 || !sum.isBounded()) {
        return sum.plusMinus(next);
      }
      smallest = Math.min(smallest, next.magnitude());
      sum = sum.add(next);
    }
  }

  /** Adds Σ B(2k) c(k), where c(1) = {@code first} and c(k + 1) = c(k) {@code ratio}(k). */
  static Ball withBernoulliNumbers(Ball start, Ball first, IntFunction<Ball> ratio) {
    Ball[] factor = {first};
    return sum(
        start,
        k -> {
          if (k > 1) {
            factor[0] = factor[0].multiply(ratio.apply(k - 1));
          }
          return factor[0].multiply(BernoulliNumbers.even(k, start.precision()));
        });
  }
}
