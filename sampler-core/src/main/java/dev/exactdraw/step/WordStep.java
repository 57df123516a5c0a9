package dev.exactdraw.step;

import dev.exactdraw.bits.BitSource;
import dev.exactdraw.distribution.Cell;
import dev.exactdraw.internal.Int128;

/**
 * The stream format's shortcut in 64- and 128-bit arithmetic: it proves a guessed {@link Cell} and
 * recycles, or changes nothing. It allocates nothing.
 */
final class WordStep {
  private static final int MARGIN = 6;

  /** M times the numerator of the mass estimate must fit a word. */
  private static final int MOST_STATE_BITS = 58;

  /** Up to here, the high words alone usually decide φ, and s is at most 57. */
  private static final int MOST_NARROW_BITS = 58;

  /** The error of a cell leaves no more bits of φ than this. */
  private static final int MOST_WIDE_BITS = 117;

  private final Int128 lower = new Int128();
  private final Int128 upper = new Int128();

  /** Returns whether the guess was proved. If so, the position and the bits have moved on. */
  boolean tryStep(Cell cell, StreamPosition at, BitSource fresh, long delta) {
    long slack = Cell.slack(cell.errorBits);
    return tryNarrow(cell.massCode, cell.belowHigh, cell.atHigh, slack, at, fresh, delta)
        || tryWide(cell, at, fresh, delta);
  }

  /** Tries with the high words of F(x − 1) and F(x) alone. */
  static boolean tryNarrow(
      int massCode,
      long belowHigh,
      long atHigh,
      long slack,
      StreamPosition at,
      BitSource fresh,
      long delta) {
    long m = at.m;
    int s = freshBits(massCode, m, delta);
    int phiBits = s + ceilLg(m) + 1;
    if (!applies(massCode, m, delta) || phiBits > MOST_NARROW_BITS || s > fresh.available()) {
      return false;
    }
    // In units of 2^-62, φ is F + τ / 2^phiBits rounded down to a multiple of this.
    long unit = Cell.VALUE_LIMIT >> phiBits;
    long tau = Cell.TAU_HIGH >>> phiBits;
    long below = belowHigh + tau;
    long upTo = atHigh + tau;
    if (((Cell.doubt(below, slack) | Cell.doubt(upTo, slack)) & -unit) != 0) {
      return false;
    }
    long scale = m << (s + 2);
    long minusLower = Math.multiplyHigh(scale, -(below & -unit) - unit);
    long upper = Math.multiplyHigh(scale, (upTo & -unit) - unit);
    long v = at.z << s | fresh.peekShort() >>> 1 >>> (63 - s);
    return commit(at, fresh, s, v + minusLower, upper + minusLower);
  }

  private static boolean applies(int massCode, long m, long delta) {
    return massCode != 0 && (m | delta) >>> MOST_STATE_BITS == 0;
  }

  /** The stream format's s. */
  private static int freshBits(int massCode, long m, long delta) {
    return Math.max(0, (massCode >> 4) + ceilLgOfRatio(delta, m * (massCode & 15)) - 2);
  }

  /** U = 2^s M (φ ± 1) / 2^(k+1) is this times (φ ± 1) / 2^63. */
  private static long scaled(long m) {
    return m << (62 - ceilLg(m));
  }

  private static int ceilLg(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value - 1);
  }

  /** Tries with both words, which old streams and small masses need. */
  private boolean tryWide(Cell cell, StreamPosition at, BitSource fresh, long delta) {
    int massCode = cell.massCode != 0 ? cell.massCode : wideMassCode(cell);
    int s = freshBits(massCode, at.m, delta);
    int phiBits = s + ceilLg(at.m) + 1;
    if (!applies(massCode, at.m, delta) || s > fresh.available() || !phis(cell, phiBits)) {
      return false;
    }
    lower.add(0, 1).negate().scaleByHalfWord(scaled(at.m));
    upper.add(-1, -1).scaleByHalfWord(scaled(at.m)).add(lower.high, lower.low);
    // The first now holds −U⁻, and the second U⁺ − U⁻.
    long first = fresh.peek();
    if (s <= Long.SIZE - 1) {
      lower.add(shiftedIn(0, at.z, s), shiftedIn(at.z, first, s));
    } else {
      int more = s - Long.SIZE;
      lower.add(
          shiftedIn(at.z, first, more), shiftedIn(first, more == 0 ? 0 : fresh.peekSecond(), more));
    }
    return (lower.high | upper.high) == 0 && commit(at, fresh, s, lower.low, upper.low);
  }

  /** Shifts a word left by 0 to 63 bits, which it takes from the top of the next. */
  private static long shiftedIn(long word, long next, int bits) {
    return word << bits | next >>> 1 >>> (63 - bits);
  }

  /** As {@link Cell#massCode}, from both words. */
  private int wideMassCode(Cell cell) {
    lower.set(cell.belowHigh, cell.belowLow).negate().add(cell.atHigh, cell.atLow);
    int least = lower.leadingZeros() + 1;
    for (int bits = least; least > 1 && bits <= least + 1 && phis(cell, bits); bits++) {
      long difference = upper.low - lower.low;
      if (difference >= 6) {
        return 16 * bits + (int) (difference - 2);
      }
    }
    return 0;
  }

  /** Puts φ of both edges into the registers, and returns whether they are decided. */
  private boolean phis(Cell cell, int bits) {
    return bits <= MOST_WIDE_BITS
        && phi(lower.set(cell.belowHigh, cell.belowLow), cell.errorBits, bits)
        && phi(upper.set(cell.atHigh, cell.atLow), cell.errorBits, bits);
  }

  /** Replaces F by φ, and returns whether its error leaves that decided. */
  private static boolean phi(Int128 value, int errorBits, int bits) {
    value.add(
        Int128.shiftedHigh(Cell.TAU_HIGH, bits),
        Int128.shiftedLow(Cell.TAU_HIGH, Cell.TAU_LOW, bits));
    // Twice the error covers the rounding of τ too.
    long errorHigh = errorBits >= 63 ? 1L << (errorBits - 63) : 0;
    long errorLow = errorBits >= 63 ? 0 : 2L << errorBits;
    int shift = 126 - bits;
    value.negate().add(errorHigh, errorLow).negate();
    long least = Int128.shiftedLow(value.high, value.low, shift);
    value.add(errorHigh, errorLow).add(errorHigh, errorLow);
    value.set(
        Int128.shiftedHigh(value.high, shift), Int128.shiftedLow(value.high, value.low, shift));
    return errorBits < shift && value.low == least;
  }

  private static boolean commit(StreamPosition at, BitSource fresh, int s, long z, long m) {
    if (z < MARGIN || m < 0 || z >= m - MARGIN) {
      return false;
    }
    at.z = z;
    at.m = m;
    at.bitsUsed += s;
    fresh.skip(s);
    return true;
  }

  /** ceil(lg(a / b)) for positive a and b. */
  private static int ceilLgOfRatio(long a, long b) {
    int zerosOfA = Long.numberOfLeadingZeros(a);
    int zerosOfB = Long.numberOfLeadingZeros(b);
    return zerosOfB - zerosOfA + (int) (((b << zerosOfB) - (a << zerosOfA)) >>> 63);
  }
}
