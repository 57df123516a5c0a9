package dev.exactdraw.real.doubledouble;

import dev.exactdraw.real.DoubleDouble;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Sums a sequence with a {@link TermRatio}: the large terms in double-doubles, and the others in
 * plain doubles. The tolerance and the width only steer that. The radius is worked out afterwards.
 */
public final class TermSum {
  public static final double ENDLESS = Double.POSITIVE_INFINITY;

  private static final int MOST_TERMS = 1 << 20;
  private static final int BLOCK = 16;

  private final TermRatio ratio;
  private final int plainRoundings;
  private final double lastIndex;
  private final @Nullable DoubleUnaryOperator restPerTerm;

  // Term k as a share of term 0, the sum up to it, and the sum of each term times its index.
  private double k;
  private double term = 1;
  private double sumHi = 1;
  private double sumLo;
  private double weighted;
  private double radius;
  private double additions;

  /** For {@code count} terms, or {@link #ENDLESS}. A geometric series bounds those left out. */
  public TermSum(TermRatio ratio, double count) {
    this(ratio, count, null);
  }

  /** For an endless sequence, with a bound on all terms after term k as a multiple of that one. */
  public TermSum(TermRatio ratio, DoubleUnaryOperator restPerTerm) {
    this(ratio, ENDLESS, restPerTerm);
  }

  private TermSum(TermRatio ratio, double count, @Nullable DoubleUnaryOperator restPerTerm) {
    this.ratio = ratio;
    this.plainRoundings = ratio.plainRoundings();
    this.lastIndex = count - 1;
    this.restPerTerm = restPerTerm;
  }

  /**
   * Encloses the sum, which is at most about 1. It may be called once.
   *
   * @param width roughly how many terms make up the bulk of it
   */
  public DoubleDouble from(DoubleDouble first, double tolerance, double width) {
    if (lastIndex == 0 || !(first.radius() < 1)) {
      return first;
    }
    double scale = 1 / first.size();
    // Doubles can add up a share of the sum that is this large within the tolerance.
    double plainShare = tolerance * 0x1p53 / (0.5 * plainRoundings * (width + 16) + 16);
    if (plainShare < 1) {
      addInDoubleDoubles(scale * plainShare / width);
    }
    if (!addInDoubles(scale * tolerance, width)) {
      return DoubleDouble.UNKNOWN;
    }
    double stepError = k == 0 ? 0 : ratio.stepError(k);
    // With 2^20 steps at most, the factor covers the errors of second order.
    double error = stepError < 0x1p-30 ? 1.01 * (radius + stepError * weighted) : Double.NaN;
    return DoubleDouble.sum(sumHi, sumLo, error).multiply(first);
  }

  private void addInDoubleDoubles(double floor) {
    DoubleDouble factor = ratio.factor();
    DoubleDouble top = ratio.top();
    DoubleDouble bottom = ratio.bottom();
    DoubleDouble secondTop = ratio.secondTop();
    DoubleDouble secondBottom = ratio.secondBottom();
    double end = Math.min(lastIndex, MOST_TERMS);
    double index = 0;
    double hi = 1;
    double lo = 0;
    double quotient = 1;
    while (index < end && (hi > floor || quotient >= 1)) {
      double above = factor.hi();
      double aboveLo = factor.lo();
      double below = bottom.hi() + index;
      double belowLo = lowWord(bottom, index, below);
      if (top != null) {
        double part = top.hi() + index;
        aboveLo = productLow(above, aboveLo, part, lowWord(top, index, part));
        above *= part;
      }
      if (secondTop != null && secondBottom != null) {
        double part = secondTop.hi() + index;
        aboveLo = productLow(above, aboveLo, part, lowWord(secondTop, index, part));
        above *= part;
        part = secondBottom.hi() + index;
        belowLo = productLow(below, belowLo, part, lowWord(secondBottom, index, part));
        below *= part;
      }
      quotient = above / below;
      double quotientLo =
          Math.fma(-quotient, belowLo, Math.fma(-quotient, below, above) + aboveLo) / below;
      double product = hi * quotient;
      double productLo = productLow(hi, lo, quotient, quotientLo);
      hi = product + productLo;
      lo = productLo - (hi - product);
      double sum = sumHi + hi;
      sumLo += DoubleDouble.sumError(sumHi, hi, sum) + lo;
      sumHi = sum;
      index++;
      weighted += index * hi;
    }
    k = index;
    term = hi;
    additions = index;
  }

  private static double lowWord(DoubleDouble offset, double index, double part) {
    return DoubleDouble.sumError(offset.hi(), index, part) + offset.lo();
  }

  private static double productLow(double a, double aLo, double b, double bLo) {
    return Math.fma(aLo, b, Math.fma(a, bLo, Math.fma(a, b, -(a * b))));
  }

  /** Adds terms until those left are within the tolerance, and returns whether they are bounded. */
  private boolean addInDoubles(double tolerance, double width) {
    double floor = 0.25 * tolerance / width;
    double rest;
    do {
      while (k < lastIndex && k < MOST_TERMS && term > floor) {
        addBlock((int) Math.min(BLOCK, lastIndex - k), floor);
      }
      // A term that underflowed is below the second summand.
      rest = k == lastIndex ? 0 : (term + 0x1p-1000) * restPerTerm(k);
      floor = term * Math.max(0x1p-8, Math.min(0.5, tolerance / rest));
    } while (!(rest <= tolerance) && k < MOST_TERMS && term > 0x1p-900 && sumHi < 0x1p900);
    // The sum's low word grows by 2 u of it at each of n additions, so they round by u² (n + 2)² in
    // all.
    radius += 0x1p-106 * (additions + 2) * (additions + 2) * sumHi + rest;
    return radius < Double.POSITIVE_INFINITY;
  }

  /** The low word of the term before the first block, and each addition, cost u of the block. */
  private void addBlock(int most, double floor) {
    double factor = ratio.factor().hi();
    DoubleDouble top = ratio.top();
    DoubleDouble secondTop = ratio.secondTop();
    DoubleDouble secondBottom = ratio.secondBottom();
    double bottomHi = ratio.bottom().hi();
    double bottomLo = ratio.bottom().lo();
    double index = k;
    double current = term;
    double sum = 0;
    int count = 0;
    if (top == null) {
      for (; count < most && current > floor; count++, index++) {
        current *= factor / ((bottomHi + index) + bottomLo);
        sum += current;
      }
    } else if (secondTop == null || secondBottom == null) {
      for (; count < most && current > floor; count++, index++) {
        current *= factor * ((top.hi() + index) + top.lo()) / ((bottomHi + index) + bottomLo);
        sum += current;
      }
    } else {
      for (; count < most && current > floor; count++, index++) {
        double above =
            factor * ((top.hi() + index) + top.lo()) * ((secondTop.hi() + index) + secondTop.lo());
        current *=
            above
                / (((bottomHi + index) + bottomLo)
                    * ((secondBottom.hi() + index) + secondBottom.lo()));
        sum += current;
      }
    }
    k = index;
    term = current;
    weighted += index * sum;
    radius += 0x1p-53 * sum * (plainRoundings * index + count + 1);
    double total = sumHi + sum;
    sumLo += DoubleDouble.sumError(sumHi, sum, total);
    sumHi = total;
    additions++;
  }

  private double restPerTerm(double index) {
    if (restPerTerm != null) {
      return restPerTerm.applyAsDouble(index);
    }
    double bound = ratio.bound(index, lastIndex - 1);
    return bound < 1 ? bound / (1 - bound) : Double.POSITIVE_INFINITY;
  }
}
