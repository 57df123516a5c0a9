package dev.exactdraw;

import dev.exactdraw.bits.BitSource;
import dev.exactdraw.distribution.Cell;

/**
 * The stream format's shortcut in 64- and 128-bit arithmetic: it proves a guessed {@link Cell} and
 * recycles, or changes nothing. It allocates nothing.
 */
final class WordStep {
  private static final int MARGIN = 6;

  /** M times the numerator of the mass estimate must fit a word. */
  private static final int MOST_STATE_BITS = 58;

  /** Up to here, the high words alone nearly always decide φ. */
  private static final int MOST_NARROW_BITS = 60;

  private final Int128 lower = new Int128();
  private final Int128 upper = new Int128();

  /** Returns whether the guess was proved. If so, the position and the bits have moved on. */
  boolean tryStep(Cell cell, StreamPosition at, BitSource fresh, long delta) {
    long m = at.m;
    int code = cell.massCode;
    if (code == 0 || (m | delta) >>> MOST_STATE_BITS != 0) {
      return false;
    }
    int s = Math.max(0, (code >> 4) + ceilLgOfRatio(delta, m * (code & 15)) - 2);
    if (s >= Long.SIZE || s > fresh.available()) {
      return false;
    }
    int stateBits = Long.SIZE - Long.numberOfLeadingZeros(m - 1);
    int phiBits = s + stateBits + 1;
    // U = 2^s M (φ ± 1) / 2^phiBits is the high word of scaledM · 2 (φ ± 1).
    long scaledM = m << (62 - stateBits);
    long tail = fresh.peek() >>> 1 >>> (63 - s);
    if (phiBits <= MOST_NARROW_BITS) {
      long slack = Cell.slack(cell.errorBits);
      long below = Cell.phi(cell.belowHigh, slack, phiBits);
      long upTo = Cell.phi(cell.atHigh, slack, phiBits);
      if ((below | upTo) >= 0) {
        long from = -Math.multiplyHigh(scaledM, -2 * (below + 1));
        long to = Math.multiplyHigh(scaledM, 2 * (upTo - 1));
        return commit(at, fresh, s, (at.z << s | tail) - from, to - from);
      }
    }
    return tryWide(cell, at, fresh, s, phiBits, scaledM, tail);
  }

  /** The same with both words of F. Kept apart, since young streams rarely come here. */
  private boolean tryWide(
      Cell cell, StreamPosition at, BitSource fresh, int s, int phiBits, long scaledM, long tail) {
    if (!phi(lower.set(cell.belowHigh, cell.belowLow), cell.errorBits, phiBits)
        || !phi(upper.set(cell.atHigh, cell.atLow), cell.errorBits, phiBits)) {
      return false;
    }
    lower.add(0, 1).negate().scaleByHalfWord(scaledM);
    upper.add(-1, -1).scaleByHalfWord(scaledM).add(lower.high, lower.low);
    // The first now holds −U⁻, and the second U⁺ − U⁻.
    lower.add(at.z >>> 1 >>> (63 - s), at.z << s | tail);
    return (lower.high | upper.high) == 0 && commit(at, fresh, s, lower.low, upper.low);
  }

  /** Replaces F by φ, and returns whether its error leaves that decided. */
  private static boolean phi(Int128 value, int errorBits, int bits) {
    value.add(Int128.shiftedHigh(Cell.TAU_HIGH, bits), Int128.shiftedLow(Cell.TAU_HIGH, Cell.TAU_LOW, bits));
    // Twice the error covers the rounding of τ too.
    long errorHigh = errorBits >= 63 ? 1L << (errorBits - 63) : 0;
    long errorLow = errorBits >= 63 ? 0 : 2L << errorBits;
    int shift = 126 - bits;
    value.negate().add(errorHigh, errorLow).negate();
    long least = Int128.shiftedLow(value.high, value.low, shift);
    value.add(errorHigh, errorLow).add(errorHigh, errorLow);
    value.set(Int128.shiftedHigh(value.high, shift), Int128.shiftedLow(value.high, value.low, shift));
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
