package dev.exactdraw.model.reaction;

import dev.exactdraw.distribution.Cell;
import dev.exactdraw.distribution.RoughLaw;
import dev.exactdraw.real.PlainMath;

/** The ticks before the next event: a geometric law, in plain doubles. */
final class IdleTicks implements RoughLaw {
  /** From this chance on, multiplying up to the value is quicker than a logarithm. */
  private static final double LEAST_TO_MULTIPLY = 1.0 / 32;

  private static final int MOST_PRODUCTS = 1024;

  private double chance;
  private double error;

  /** The chance of an event is within {@code newError}·u of itself, where u = 2^-53. */
  IdleTicks at(double newChance, double newError) {
    chance = newChance;
    error = newError;
    return this;
  }

  /**
   * The chance p's own error moves (1 − p)^k by k p (1 − p)^(k−1) ≤ 1 times itself. The complement
   * rounds once more.
   */
  @Override
  public boolean locate(double u, Cell cell) {
    if (!(chance > 0x1p-40 && chance < 1 && u < 1)) {
      return false;
    }
    return chance < LEAST_TO_MULTIPLY ? byLogarithm(1 - u, cell) : byProducts(1 - u, cell);
  }

  /** Each factor rounds twice, in 1 − p and in the product, by u times the power. */
  private boolean byProducts(double target, Cell cell) {
    double failure = 1 - chance;
    double before = 1;
    double tail = failure;
    int x = 0;
    for (; tail >= target && x < MOST_PRODUCTS; x++) {
      before = tail;
      tail *= failure;
    }
    return cell.set(x, 1 - before, 1 - tail, 0x1.01p-53 * (2 * (x + 1) * before + error + 1));
  }

  /**
   * The logarithm is within 3 u and the exponent y within 4 u, which moves exp(y) by |y| exp(y) ≤
   * 1/e times that. Then exp rounds by 3 u, and the last factor by 2 u.
   */
  private boolean byLogarithm(double target, Cell cell) {
    double logFailure = -chance * Math.fma(chance, PlainMath.log1pDefect(-chance), 1);
    double x = Math.floor(Math.log(target) / logFailure);
    double before = PlainMath.exp(x * logFailure);
    return cell.set((long) x, 1 - before, 1 - before * (1 - chance), 0x1.01p-53 * (error + 8));
  }
}
