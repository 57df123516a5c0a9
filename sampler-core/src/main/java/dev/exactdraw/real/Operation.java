package dev.exactdraw.real;

import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** What a {@link Real} is made by, and how each kind is simplified and enclosed. */
enum Operation {
  /** A double, standing for its shortest decimal. */
  DOUBLE,
  /** A {@code BigDecimal} or a {@code BigFraction}. */
  EXACT,
  PI,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POWER,
  /** A sum of weights above 0. It is only ever enclosed, since an exact one can grow very long. */
  TOTAL,
  /** left / (left + right), for two such totals. */
  SHARE,
  NEGATE,
  EXP,
  LOG,
  SQRT,
  /** The size of an irrational number whose sign is open. */
  ABS;

  boolean isUnary() {
    return compareTo(NEGATE) >= 0;
  }

  /** Whether every result is above 0, however small. */
  boolean isPositive() {
    return this == EXP || this == TOTAL || this == SHARE;
  }

  /** The exact result by the stream format's rules, if any. An irrational operand is null. */
  @Nullable BigFraction simplify(@Nullable BigFraction left, @Nullable BigFraction right) {
    boolean leftZero = BigFraction.ZERO.equals(left);
    boolean rightZero = BigFraction.ZERO.equals(right);
    boolean leftOne = BigFraction.ONE.equals(left);
    if (this == POWER && (rightZero || leftOne)) {
      return BigFraction.ONE;
    }
    if ((this == MULTIPLY && rightZero)
        || (leftZero && (this == MULTIPLY || this == DIVIDE || this == POWER || this == SQRT))) {
      return BigFraction.ZERO;
    }
    if (left == null || right == null) {
      return null;
    }
    return switch (this) {
      case ADD -> left.add(right);
      case SUBTRACT -> left.subtract(right);
      case MULTIPLY -> left.multiply(right);
      case DIVIDE -> left.divide(right);
      case POWER -> Rationals.power(left, right);
      case NEGATE -> left.negate();
      case EXP -> leftZero ? BigFraction.ONE : null;
      case LOG -> leftOne ? BigFraction.ZERO : null;
      case SQRT -> leftOne ? left : Rationals.power(left, BigFraction.ONE_HALF);
      case DOUBLE, EXACT, PI, TOTAL, SHARE, ABS -> null;
    };
  }

  /** Encloses the result, with every step rounded to {@code precision}. */
  Ball enclose(Real left, Real right, int precision) {
    Ball first = left.evaluate(precision);
    return switch (this) {
      case ADD, TOTAL -> first.add(right.evaluate(precision));
      case SHARE -> first.divide(first.add(right.evaluate(precision)));
      case SUBTRACT -> first.subtract(right.evaluate(precision));
      case MULTIPLY -> first.multiply(right.evaluate(precision));
      case DIVIDE -> first.divide(right.evaluate(precision));
      case POWER -> power(first, right, precision);
      case NEGATE -> first.negate();
      case EXP -> first.exp();
      case LOG -> first.log();
      case SQRT -> first.sqrt();
      case ABS ->
          first.isPositive()
              ? first
              : first.isNegative() ? first.negate() : Ball.of(0, precision).plusMinus(first);
      case DOUBLE, EXACT, PI -> throw new AssertionError(this + " has no operands");
    };
  }

  private static Ball power(Ball base, Real exponent, int precision) {
    if (base.isNegative()) {
      Ball size = power(base.negate(), exponent, precision);
      return exponent.toInteger().orElseThrow().testBit(0) ? size.negate() : size;
    }
    return base.log().multiply(exponent.evaluate(precision)).exp();
  }
}
