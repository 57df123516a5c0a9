package dev.exactdraw.law.tier;

import dev.exactdraw.distribution.Bracket;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.DoubleDoubleMath;

/**
 * The tier of a law on 0, 1, … with a small mean, whose masses obey f(i + 1) = f(i) c (m + d i) /
 * (i + 1), with d of −1, 0 or 1. One pass from 0 both finds a value and encloses it. Each step adds
 * the relative radii of c and m to its own rounding.
 */
public final class RunningSum implements DoubleDoubleCdf {
  /** From here on, a sum takes longer than an incomplete gamma or beta function. */
  public static final double MOST_MEAN = 256;

  private static final int MOST_TERMS = 2048;

  /** The two words of 1 / (i + 1). */
  private static final double[] RECIPROCALS = new double[2 * MOST_TERMS];

  static {
    for (int i = 0; i < MOST_TERMS; i++) {
      RECIPROCALS[2 * i] = 1.0 / (i + 1);
      RECIPROCALS[2 * i + 1] = Math.fma(-RECIPROCALS[2 * i], i + 1, 1) / (i + 1);
    }
  }

  private final double startHi;
  private final double startLo;
  private final double startError;
  private final double factorHi;
  private final double factorLo;
  private final double countHi;
  private final double countLo;
  private final double stepError;
  private final int direction;

  /** The accuracy from which plain doubles settle most draws. */
  private final double plainAccuracy;

  /**
   * @param count m, which must be an exact integer if {@code direction} is −1, and 1 if it is 0
   */
  public RunningSum(
      double mean, DoubleDouble logStart, DoubleDouble factor, DoubleDouble count, int direction) {
    DoubleDouble start = DoubleDoubleMath.exp(logStart);
    startHi = start.hi();
    startLo = start.lo();
    startError = start.radius() / start.hi();
    factorHi = factor.hi();
    factorLo = factor.lo();
    countHi = count.hi();
    countLo = count.lo();
    double error = (factor.radius() + 0x1p-1000) / factor.hi() + count.radius() / count.hi();
    stepError = error >= 0 && error < 0x1p-40 ? error : Double.NaN;
    this.direction = direction;
    plainAccuracy = 0x1p-60 * (mean + 4) * (mean + 4);
  }

  @Override
  public DoubleDouble cdf(long x, double accuracy) {
    if (x < 0) {
      return DoubleDouble.ZERO;
    }
    Bracket reached = new Bracket();
    run(Double.POSITIVE_INFINITY, (int) Math.min(x, MOST_TERMS - 1), reached);
    DoubleDouble sum = reached.at();
    // If the pass ended early, F(x) lies between its sum and 1.
    return reached.x() == x ? sum : sum.plusMinus(sum.complement().size());
  }

  @Override
  public void fill(long first, DoubleDouble[] entries) {
    DoubleDouble entry = DoubleDouble.ZERO;
    boolean settled = false;
    for (int i = 0; i < entries.length; i++) {
      if (!settled) {
        entry = cdf(first + i, 0);
        // Once the tail is negligible, every later F lies between this one and 1.
        double tail = entry.complement().size();
        settled = tail < 0x1p-80;
        entry = settled ? new DoubleDouble(1, 0, tail) : entry;
      }
      entries[i] = entry;
    }
  }

  @Override
  public long guess(double u) {
    Bracket bracket = new Bracket();
    return runPlainly(u, bracket) ? bracket.x() : Long.MAX_VALUE;
  }

  @Override
  public boolean locate(Bracket bracket) {
    return bracket.accuracy() > plainAccuracy
        ? runPlainly(bracket.u(), bracket)
        : run(bracket.u(), MOST_TERMS - 1, bracket);
  }

  /**
   * A step rounds by less than 9 u: u each in c, 1 / (i + 1), three products and the sum, and
   * little more than 2 u in m + d i. The first term's low word costs u.
   */
  private boolean runPlainly(double target, Bracket bracket) {
    double term = startHi;
    double sum = term;
    double before = 0;
    double moved = countHi;
    int x = 0;
    for (; sum <= target && x < MOST_TERMS - 1; x++) {
      term *= factorHi * RECIPROCALS[2 * x] * moved;
      moved = countHi + direction * (x + 1);
      before = sum;
      sum += term;
    }
    double radius = 1.01 * sum * (startError + 0x1p-53 + x * (stepError + 9 * 0x1p-53));
    return bracket.set(x, new DoubleDouble(before, 0, radius), new DoubleDouble(sum, 0, radius));
  }

  /**
   * Sums until the target is passed, x is {@code last}, or the upper tail is negligible.
   *
   * <p>The low words are not normalized, and grow to at most 7 i u of the high ones. So step i
   * rounds by less than (64 i + 100) u² in all, and a sum of i terms by less than 2^-100 (i + 2)².
   */
  private boolean run(double target, int last, Bracket bracket) {
    double termHi = startHi;
    double termLo = startLo;
    double sumHi = termHi;
    double sumLo = termLo;
    double beforeHi = 0;
    double beforeLo = 0;
    int x = 0;
    for (; sumHi <= target && x < last && termHi > 0x1p-100 * sumHi; x++) {
      double reciprocal = RECIPROCALS[2 * x];
      double ratioHi = factorHi * reciprocal;
      double ratioLo =
          Math.fma(
              factorHi,
              RECIPROCALS[2 * x + 1],
              Math.fma(factorLo, reciprocal, Math.fma(factorHi, reciprocal, -ratioHi)));
      if (direction != 0) {
        double moved = countHi + direction * x;
        double movedLo = DoubleDouble.sumError(countHi, direction * x, moved) + countLo;
        double product = ratioHi * moved;
        ratioLo =
            Math.fma(
                ratioHi, movedLo, Math.fma(ratioLo, moved, Math.fma(ratioHi, moved, -product)));
        ratioHi = product;
      }
      double product = termHi * ratioHi;
      termLo =
          Math.fma(termLo, ratioHi, Math.fma(termHi, ratioLo, Math.fma(termHi, ratioHi, -product)));
      termHi = product;
      beforeHi = sumHi;
      beforeLo = sumLo;
      sumHi += termHi;
      sumLo += DoubleDouble.sumError(beforeHi, termHi, sumHi) + termLo;
    }
    double relative = 1.01 * (startError + x * stepError) + 0x1p-100 * (x + 2) * (x + 2);
    double radius = sumHi * relative + 0x1p-1000;
    return bracket.set(
        x, DoubleDouble.sum(beforeHi, beforeLo, radius), DoubleDouble.sum(sumHi, sumLo, radius));
  }
}
