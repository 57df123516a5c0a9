package dev.exactdraw.distribution;

import dev.exactdraw.internal.Internal;
import dev.exactdraw.real.DoubleDouble;

/**
 * A guess x with F(x − 1) and F(x) as 128-bit multiples of 2^-126, each within 2^errorBits of those
 * units. A sampler owns one and refills it, so that a draw allocates nothing.
 */
@Internal
public final class Cell {
  /** τ · 2^62 and the 64 bits after it, rounded down. */
  public static final long TAU_HIGH = Oracle.tau(126).shiftRight(64).longValue();

  public static final long TAU_LOW = Oracle.tau(126).longValue();

  /** Values this small stay clear of overflow in every tier on words. */
  public static final long VALUE_LIMIT = 1L << 62;

  private static final int MOST_ERROR_BITS = 100;

  public long x;
  public long belowHigh;
  public long belowLow;
  public long atHigh;
  public long atLow;
  public int errorBits;

  /**
   * The stream format's estimate of the mass, n / 2^j, as 16 j + n; 0 if the high words do not
   * decide it.
   */
  public int massCode;

  /** Fills the cell, and returns whether the enclosures are narrow enough to be of any use. */
  public boolean set(Bracket bracket) {
    DoubleDouble below = bracket.below();
    DoubleDouble at = bracket.at();
    x = bracket.x();
    errorBits = errorBits(at.radius());
    if (at.radius() >= 0x1p-60) {
      // The error is counted at twice the radius, which leaves room to cut both words short.
      belowHigh = (long) (below.hi() * 0x1p62) + (long) (below.lo() * 0x1p62);
      atHigh = (long) (at.hi() * 0x1p62) + (long) (at.lo() * 0x1p62);
      belowLow = 0;
      atLow = 0;
    } else {
      belowHigh = high(below);
      belowLow = low(below);
      atHigh = high(at);
      atLow = low(at);
    }
    massCode = errorBits > MOST_ERROR_BITS ? 0 : massCode(belowHigh, atHigh, errorBits);
    return errorBits <= MOST_ERROR_BITS;
  }

  /** The same, from F(x − 1) and F(x) within a radius of at least 2^-60. */
  public boolean set(long value, double below, double at, double radius) {
    x = value;
    set((long) (below * 0x1p62), 0, (long) (at * 0x1p62), 0, errorBits(radius));
    return errorBits <= MOST_ERROR_BITS;
  }

  void set(long newBelowHigh, long newBelowLow, long newAtHigh, long newAtLow, int newErrorBits) {
    belowHigh = newBelowHigh;
    belowLow = newBelowLow;
    atHigh = newAtHigh;
    atLow = newAtLow;
    errorBits = newErrorBits;
    massCode = massCode(belowHigh, atHigh, errorBits);
  }

  /** Covers the radius and the conversion, which loses less than 2^17 units. */
  static int errorBits(double radius) {
    return Math.max(17, Math.getExponent(radius) + 127) + 1;
  }

  static long high(DoubleDouble value) {
    return (long) (value.hi() * 0x1p62) + (fraction(value) >> 48);
  }

  static long low(DoubleDouble value) {
    return fraction(value) << 16;
  }

  private static long fraction(DoubleDouble value) {
    double scaled = value.hi() * 0x1p62;
    return (long) ((scaled - (double) (long) scaled + value.lo() * 0x1p62) * 0x1p48);
  }

  /** Bounds an error in units of 2^-62. */
  public static long slack(int errorBits) {
    return 1L << Math.max(0, errorBits - 64);
  }

  /**
   * Has a 1 at the highest bit of a high word plus τ that is in doubt. The low word and the rest of
   * τ together add less than 2 units.
   */
  public static long doubt(long shifted, long slack) {
    return (shifted - slack) ^ (shifted + slack + 1);
  }

  /** φ at up to 62 bits from a high word, or −1 if that does not decide it. */
  static long phi(long high, long slack, int bits) {
    long shifted = high + (TAU_HIGH >>> bits);
    return doubt(shifted, slack) >> (62 - bits) == 0 ? shifted >> (62 - bits) : -1;
  }

  /**
   * The estimate stops at the least j where the two φ differ by 6 or more. They differ by 2^j times
   * the mass, rounded either way, so that is the j that scales the mass into [4, 8), or the next.
   */
  static int massCode(long belowHigh, long atHigh, int errorBits) {
    long slack = slack(errorBits);
    int least = Long.numberOfLeadingZeros(atHigh - belowHigh) + 1;
    if (atHigh <= belowHigh || least >= 60) {
      return 0;
    }
    long below = phi(belowHigh, slack, least);
    long at = phi(atHigh, slack, least);
    long nextBelow = phi(belowHigh, slack, least + 1);
    long nextAt = phi(atHigh, slack, least + 1);
    // Both are worked out and a mask chooses, since a branch between them cannot be predicted.
    long tooFew = (at - below - 6) >> 63;
    long difference = ((at - below) & ~tooFew) | ((nextAt - nextBelow) & tooFew);
    boolean decided = (below | at | nextBelow | nextAt | (difference - 6)) >= 0;
    return decided ? 16 * (least - (int) tooFew) + (int) (difference - 2) : 0;
  }
}
