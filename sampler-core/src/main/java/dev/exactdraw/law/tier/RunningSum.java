package dev.exactdraw.law.tier;

import dev.exactdraw.distribution.Cell;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.DoubleDoubleMath;
import org.jspecify.annotations.Nullable;

/**
 * The double-double CDF of a law on 0, 1, … whose masses obey f(i + 1) = f(i) c (m + d i) / (i +
 * 1), with d of −1, 0 or 1. One pass from 0 both finds a value and encloses it.
 *
 * <p>The low words are not normalized, and grow to at most 7 i u of the high ones. So step i rounds
 * by less than (64 i + 100) u² in all, and a sum of i terms by less than 2^-100 (i + 2)². Each step
 * also adds the relative radii of c and m.
 */
public final class RunningSum implements DoubleDoubleCdf {
  private static final int MOST_TERMS = 2048;

  /** Masses are scaled by 2^900, so that f(0) may be as small as 2^-1800. */
  private static final int SCALE_BITS = 900;

  private static final double SCALE = 0x1p900;
  private static final double UNSCALE = 0x1p-900;

  /** The least log f(0) that can be served. */
  public static final double LEAST_LOG_START = -1240;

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

  /**
   * @param count m, which must be an exact integer if {@code direction} is −1, and is ignored if 0
   */
  public RunningSum(DoubleDouble logStart, DoubleDouble factor, DoubleDouble count, int direction) {
    DoubleDouble start = DoubleDoubleMath.scaledExp(logStart, SCALE_BITS);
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
  }

  @Override
  public DoubleDouble cdf(long x) {
    if (x < 0 || x >= MOST_TERMS) {
      return x < 0 ? DoubleDouble.ZERO : DoubleDouble.UNKNOWN;
    }
    return run(Double.POSITIVE_INFINITY, (int) x, null);
  }

  @Override
  public long guess(double u) {
    Cell cell = new Cell();
    return locate(u, cell) ? cell.x : Long.MAX_VALUE;
  }

  @Override
  public boolean locate(double u, Cell cell) {
    run(u * SCALE, MOST_TERMS - 1, cell);
    return cell.massCode != 0;
  }

  /** Sums until the target is passed or x is {@code last}, and fills the cell if there is one. */
  private DoubleDouble run(double target, int last, @Nullable Cell cell) {
    double termHi = startHi;
    double termLo = startLo;
    double sumHi = termHi;
    double sumLo = termLo;
    double beforeHi = 0;
    double beforeLo = 0;
    int x = 0;
    for (; sumHi <= target && x < last; x++) {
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
    double radius = sumHi * UNSCALE * relative + 0x1p-1000;
    DoubleDouble at = DoubleDouble.sum(sumHi * UNSCALE, sumLo * UNSCALE, radius);
    if (cell != null) {
      cell.set(x, DoubleDouble.sum(beforeHi * UNSCALE, beforeLo * UNSCALE, radius), at);
    }
    return at;
  }
}
