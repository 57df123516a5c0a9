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

  private final TermRatio ratio;
  private final double lastIndex;
  private final @Nullable DoubleUnaryOperator restPerTerm;

  // Term k as a share of term 0, the sum up to it, and the sum of each term times its index.
  private double k;
  private double term = 1;
  private double sumHi = 1;
  private double sumLo;
  private double weighted;
  private double radius;

  /** For {@code count} terms, or {@link #ENDLESS}. A geometric series bounds those left out. */
  public TermSum(TermRatio ratio, double count) {
    this.ratio = ratio;
    this.lastIndex = count - 1;
    this.restPerTerm = null;
  }

  /** For an endless sequence, with a bound on all terms after term k as a multiple of that one. */
  public TermSum(TermRatio ratio, DoubleUnaryOperator restPerTerm) {
    this.ratio = ratio;
    this.lastIndex = ENDLESS;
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
    double plainShare = tolerance * 0x1p53 / (25 * width + 30);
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

  /** The sum's low word grows to 2 k u of it, so the additions round by u² (k + 2)² in all. */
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
    radius = 0x1p-106 * (index + 2) * (index + 2) * sumHi;
  }

  private static double lowWord(DoubleDouble offset, double index, double part) {
    return DoubleDouble.sumError(offset.hi(), index, part) + offset.lo();
  }

  private static double productLow(double a, double aLo, double b, double bLo) {
    return Math.fma(aLo, b, Math.fma(a, bLo, Math.fma(a, b, -(a * b))));
  }

  /**
   * A step rounds by 14 u: 2 u in each part, u in the factor, and five products and quotients. The
   * first term's low word and each addition cost u of the sum.
   */
  private boolean addInDoubles(double tolerance, double width) {
    double factor = ratio.factor().hi();
    DoubleDouble top = ratio.top();
    DoubleDouble bottom = ratio.bottom();
    DoubleDouble secondTop = ratio.secondTop();
    DoubleDouble secondBottom = ratio.secondBottom();
    double end = Math.min(lastIndex, MOST_TERMS);
    double index = k;
    double current = term;
    double sum = 0;
    double moment = 0;
    double floor = 0.25 * tolerance / width;
    double rest;
    do {
      while (index < end && current > floor) {
        double above = top == null ? factor : factor * ((top.hi() + index) + top.lo());
        double below = (bottom.hi() + index) + bottom.lo();
        if (secondTop != null && secondBottom != null) {
          above *= (secondTop.hi() + index) + secondTop.lo();
          below *= (secondBottom.hi() + index) + secondBottom.lo();
        }
        current *= above / below;
        index++;
        sum += current;
        moment = Math.fma(index, current, moment);
      }
      // A term that underflowed is below the second summand.
      rest = index == lastIndex ? 0 : (current + 0x1p-1000) * restPerTerm(index);
      floor = current * Math.max(0x1p-8, Math.min(0.5, tolerance / rest));
    } while (!(rest <= tolerance) && index < end && current > 0x1p-900 && sum < 0x1p900);
    radius +=
        0x1p-53 * (15 * moment + (index - k + 2) * sum) + 0x1p-106 * (2 * k + 2) * sumHi + rest;
    weighted += moment;
    k = index;
    double total = sumHi + sum;
    sumLo += DoubleDouble.sumError(sumHi, sum, total);
    sumHi = total;
    return radius < Double.POSITIVE_INFINITY;
  }

  private double restPerTerm(double index) {
    if (restPerTerm != null) {
      return restPerTerm.applyAsDouble(index);
    }
    double bound = ratio.bound(index, lastIndex - 1);
    return bound < 1 ? bound / (1 - bound) : Double.POSITIVE_INFINITY;
  }
}
