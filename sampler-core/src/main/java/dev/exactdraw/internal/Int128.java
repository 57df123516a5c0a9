package dev.exactdraw.internal;

/** A mutable signed 128-bit register. */
public final class Int128 {
  public long high;
  public long low;

  public Int128 set(long newHigh, long newLow) {
    high = newHigh;
    low = newLow;
    return this;
  }

  public Int128 add(long otherHigh, long otherLow) {
    long sum = low + otherLow;
    long carry = ((low & otherLow) | ((low | otherLow) & ~sum)) >>> 63;
    return set(high + otherHigh + carry, sum);
  }

  public Int128 negate() {
    return set(~high, ~low).add(0, 1);
  }

  public int leadingZeros() {
    return Long.numberOfLeadingZeros(high) + (high == 0 ? Long.numberOfLeadingZeros(low) : 0);
  }

  /** Becomes floor(this · factor / 2^63), for a positive factor and a size below 2^126. */
  public Int128 scaleByHalfWord(long factor) {
    add(high, low);
    long carried = Math.multiplyHigh(factor, low) + (low >> 63 & factor);
    return set(Math.multiplyHigh(factor, high), factor * high).add(0, carried);
  }

  /** The high word after a signed shift right by 1 to 127 bits. */
  public static long shiftedHigh(long high, int bits) {
    return high >> Math.min(bits, 63);
  }

  /** The low word after a signed shift right by 1 to 127 bits. */
  public static long shiftedLow(long high, long low, int bits) {
    return bits < Long.SIZE
        ? low >>> bits | high << (Long.SIZE - bits)
        : high >> (bits - Long.SIZE);
  }
}
