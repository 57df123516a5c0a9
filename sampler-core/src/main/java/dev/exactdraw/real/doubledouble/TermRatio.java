package dev.exactdraw.real.doubledouble;

import static java.util.Objects.requireNonNull;

import dev.exactdraw.real.DoubleDouble;
import org.jspecify.annotations.Nullable;

/**
 * The ratio of term k + 1 to term k of a positive sequence: factor · (top + k) / (bottom + k) ·
 * (secondTop + k) / (secondBottom + k). A null part is left out. No part changes its sign within
 * the sequence, so each of the two fractions is monotone.
 */
public record TermRatio(
    DoubleDouble factor,
    @Nullable DoubleDouble top,
    DoubleDouble bottom,
    @Nullable DoubleDouble secondTop,
    @Nullable DoubleDouble secondBottom) {

  public static TermRatio of(DoubleDouble factor, @Nullable DoubleDouble top, DoubleDouble bottom) {
    return new TermRatio(factor, top, bottom, null, null);
  }

  public DoubleDouble at(long k) {
    DoubleDouble index = DoubleDouble.of(k);
    DoubleDouble above = top == null ? factor : factor.multiply(top.add(index));
    DoubleDouble below = bottom.add(index);
    return secondTop == null || secondBottom == null
        ? above.divide(below)
        : above.multiply(secondTop.add(index)).divide(below.multiply(secondBottom.add(index)));
  }

  /** The sequence from term k on. It needs all its parts. */
  public TermRatio upFrom(long k) {
    DoubleDouble index = DoubleDouble.of(k);
    return new TermRatio(
        factor,
        requireNonNull(top).add(index),
        bottom.add(index),
        requireNonNull(secondTop).add(index),
        requireNonNull(secondBottom).add(index));
  }

  /** The sequence from term k back. It needs all its parts. */
  public TermRatio downFrom(long k) {
    DoubleDouble index = DoubleDouble.of(1 - k);
    return new TermRatio(
        DoubleDouble.ONE.divide(factor),
        index.subtract(bottom),
        index.subtract(requireNonNull(top)),
        index.subtract(requireNonNull(secondBottom)),
        index.subtract(requireNonNull(secondTop)));
  }

  /** Bounds every ratio from k to {@code last}, which may be infinite. */
  double bound(double k, double last) {
    double bound = factor.size() * fractionBound(top, bottom, k, last) * (1 + 0x1p-40);
    return secondBottom == null ? bound : bound * fractionBound(secondTop, secondBottom, k, last);
  }

  private static double fractionBound(
      @Nullable DoubleDouble top, DoubleDouble bottom, double k, double last) {
    double atEnd =
        last < Double.POSITIVE_INFINITY ? fraction(top, bottom, last) : top == null ? 0 : 1;
    return Math.max(fraction(top, bottom, k), atEnd);
  }

  private static double fraction(@Nullable DoubleDouble top, DoubleDouble bottom, double k) {
    double above = top == null ? 1 : Math.abs(part(top, k)) + slack(top);
    return above / Math.max(0, Math.abs(part(bottom, k)) - slack(bottom));
  }

  /** What the true offset may add to a part, beyond 2 u of it. */
  private static double slack(DoubleDouble offset) {
    return offset.radius() + 0x1p-52 * Math.abs(offset.lo());
  }

  private static double part(DoubleDouble offset, double k) {
    return (offset.hi() + k) + offset.lo();
  }

  /**
   * Counts the roundings of one step in plain doubles: the quotient, the new term, the products,
   * and two for each part unless it is an integer.
   */
  int plainRoundings() {
    int ofFactor = factor.lo() != 0 ? 2 : factor.hi() != 1 ? 1 : 0;
    int ofParts =
        roundings(top) + roundings(bottom) + roundings(secondTop) + roundings(secondBottom);
    return 2 + ofFactor + ofParts + (secondTop == null ? 0 : 2);
  }

  private static int roundings(@Nullable DoubleDouble offset) {
    boolean exact =
        offset == null
            || (offset.lo() == 0
                && offset.hi() == Math.rint(offset.hi())
                && Math.abs(offset.hi()) < 0x1p52);
    return exact ? 0 : 2;
  }

  /**
   * Bounds the relative error of one step in double-doubles, among the first {@code steps}.
   *
   * <p>The low words of a step add up to at most Λ = 12 u + Σ |lo| / |part| of it. It rounds 16 of
   * them, and drops their products, which costs 16 u Λ + 1.5 Λ² ≤ 3 Λ². The radii come on top.
   */
  double stepError(double steps) {
    double radii = (factor.radius() + 0x1p-1000) / Math.abs(factor.hi());
    double lows = 12 * 0x1p-53;
    for (int i = 0; i < 4; i++) {
      DoubleDouble offset = i == 0 ? top : i == 1 ? bottom : i == 2 ? secondTop : secondBottom;
      if (offset != null) {
        double inverse = 1 / Math.min(Math.abs(part(offset, 0)), Math.abs(part(offset, steps - 1)));
        radii += offset.radius() * inverse;
        lows += Math.abs(offset.lo()) * inverse;
      }
    }
    return radii + 3 * lows * lows;
  }
}
