package dev.exactdraw.real;

import dev.exactdraw.internal.Internal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The decimal that a double stands for: the shortest that reads back, and the nearest of those. */
@Internal
public final class ShortestDecimal {
  private static final int RANGE_BITS = 800;
  private static final int POWER_OFFSET = 230;
  private static final @Nullable DoubleDouble[] POWERS_OF_TEN = new DoubleDouble[500];

  /** Far above the error of a scaled double, which is below 2^-40. */
  private static final double MARGIN = 0x1p-30;

  private ShortestDecimal() {}

  /** The decimal of a finite double, with no trailing zeros. */
  public static BigDecimal of(double value) {
    double size = Math.abs(value);
    double move = hasOffset(value) ? move(size) : Double.NaN;
    if (Double.isNaN(move)) {
      return byDefinition(value);
    }
    int places = places(size);
    DoubleDouble power = powerOfTen(places);
    double scaled = size * power.hi();
    long digits = (long) scaled + Math.round(rest(size, power, scaled) + move);
    for (; digits % 10 == 0; digits /= 10) {
      places--;
    }
    return BigDecimal.valueOf(value < 0 ? -digits : digits, places);
  }

  /** A decimal as a double's is printed: plain from 10^-6 to below 10^21, else with an exponent. */
  public static String print(BigDecimal shortest) {
    int exponent = shortest.precision() - shortest.scale() - 1;
    return exponent >= -6 && exponent < 21
        ? shortest.toPlainString()
        : shortest.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** Whether the number is plainly the decimal of its high word. */
  public static boolean isOfItsDouble(Real value) {
    return value.operation() == Operation.DOUBLE;
  }

  public static BigDecimal byDefinition(double value) {
    BigDecimal binary = new BigDecimal(value);
    // For a normal double, at most one decimal of up to 15 digits reads back.
    for (int digits = Math.abs(value) < Double.MIN_NORMAL ? 1 : 15; ; digits++) {
      for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
        // Rounding up matters at a power of two, where the gap above is the wider one.
        BigDecimal candidate = binary.round(new MathContext(digits, mode));
        if (Double.parseDouble(candidate.toString()) == value) {
          return candidate.stripTrailingZeros();
        }
      }
    }
  }

  /**
   * The same with no negative scale, if it has up to 15 digits and 22 places, or else null. At most
   * one such decimal reads back, and reading it is one division of exact doubles.
   */
  static @Nullable BigDecimal ifShort(double value) {
    int least = Math.abs(value) >= 1 || value == 0 ? 0 : (-1 - Math.getExponent(value)) * 3 / 10;
    for (int places = least; places <= 22; places++) {
      double power = RealChecks.exactPowerOfTen(places);
      double digits = Math.rint(value * power);
      if (!(Math.abs(digits) < 1e15)) {
        break;
      }
      if (digits / power == value) {
        return BigDecimal.valueOf((long) digits, places);
      }
    }
    return null;
  }

  /** Whether the value is of a size that {@link #offset} takes. */
  static boolean hasOffset(double value) {
    return Math.abs(Math.getExponent(value)) <= RANGE_BITS;
  }

  /** Returns {@code of(value) - value} within 2^-96 |value|. */
  static double offset(double value) {
    double size = Math.abs(value);
    double move = move(size);
    return Double.isNaN(move)
        ? byDefinition(value).subtract(new BigDecimal(value)).doubleValue()
        : move * (Math.copySign(1, value) / powerOfTen(places(size)).hi());
  }

  /** The power of ten that scales a size into [10^16, 2·10^17). */
  private static int places(double size) {
    // 78913 / 2^18 is close enough to log10(2) to give the exact floor in this range.
    return 16 - ((Math.getExponent(size) * 78913) >> 18);
  }

  private static double rest(double size, DoubleDouble power, double scaled) {
    return Math.fma(size, power.lo(), Math.fma(size, power.hi(), -scaled));
  }

  /**
   * From the scaled size to its scaled decimal, or NaN near a tie.
   *
   * <p>The decimals that read back lie within half a gap of the value, and that reach is between
   * 0.55 and 23. So the shortest is the one multiple of 100 in reach, or else the nearest multiple
   * of 10, or else the nearest integer.
   */
  private static double move(double size) {
    DoubleDouble power = powerOfTen(places(size));
    double scaled = size * power.hi();
    double place = (double) ((long) scaled % 100) + rest(size, power, scaled);
    double reach =
        Double.longBitsToDouble((1023L + Math.getExponent(size) - 53) << 52) * power.hi();
    double toHundred = 100 * Math.rint(place * 0.01) - place;
    double toTen = 10 * Math.rint(place * 0.1) - place;
    double toOne = Math.rint(place) - place;
    double move = firstInReach(toHundred, firstInReach(toTen, toOne, reach), reach);
    boolean powerOfTwo = (Double.doubleToRawLongBits(size) << 12) == 0;
    boolean nearATie =
        Math.abs(Math.abs(toHundred) - reach) < MARGIN
            || Math.abs(Math.abs(toTen) - reach) < MARGIN
            || Math.abs(Math.abs(move) - 5) < MARGIN
            || Math.abs(Math.abs(move) - 0.5) < MARGIN
            || (powerOfTwo && move < MARGIN - 0.5 * reach);
    return nearATie ? Double.NaN : move;
  }

  /** Chooses by a mask, since a branch on a parameter's last digits cannot be predicted. */
  private static double firstInReach(double first, double second, double reach) {
    long mask = Double.doubleToRawLongBits(Math.abs(first) - reach) >> 63;
    return Double.longBitsToDouble(
        (Double.doubleToRawLongBits(first) & mask) | (Double.doubleToRawLongBits(second) & ~mask));
  }

  /** Encloses a decimal of up to 36 digits and 1 to 200 places, and gives null for any other. */
  static @Nullable DoubleDouble enclose(BigDecimal value) {
    if (value.precision() > 36 || value.scale() < 1 || value.scale() > 200) {
      return null;
    }
    BigInteger digits = value.unscaledValue();
    DoubleDouble whole =
        digits.bitLength() < Long.SIZE
            ? DoubleDouble.of(digits.longValue())
            : DoubleDouble.of(digits.shiftRight(62).longValue())
                .multiply(0x1p62)
                .add(DoubleDouble.of(digits.longValue() & ((1L << 62) - 1)));
    return whole.multiply(powerOfTen(-value.scale()));
  }

  /** For an exponent from −230 to 269. */
  public static DoubleDouble powerOfTen(int exponent) {
    DoubleDouble known = POWERS_OF_TEN[exponent + POWER_OFFSET];
    return known != null ? known : computePowerOfTen(exponent);
  }

  private static DoubleDouble computePowerOfTen(int exponent) {
    Ball power = Ball.of(BigInteger.TEN.pow(Math.abs(exponent)), 160);
    DoubleDouble rounded = DoubleDouble.of(exponent < 0 ? Ball.of(1, 160).divide(power) : power);
    POWERS_OF_TEN[exponent + POWER_OFFSET] = rounded;
    return rounded;
  }
}
