package dev.exactdraw.real.special;

import dev.exactdraw.internal.BoundedCache;
import dev.exactdraw.real.Ball;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A series whose terms are a smooth function of their index. A sum runs outward from its first
 * term: one by one where terms change quickly, and in Taylor blocks where they do not.
 */
public abstract class SmoothSum {
  private static final int KEPT_PRECISION = 512;
  private static final int KEPT_BLOCK_BYTES = 1024;

  /** Blocks are aligned to their width, so that sums from nearby points share them. */
  private static final BoundedCache<Block, Ball> BLOCKS = new BoundedCache<>(4 << 20);

  private record Block(String series, BigInteger first, long widthBits, int precision) {}

  private final String name;
  private final int precision;
  private final int work;

  /**
   * @param name the same only for the same series
   * @param work the precision of the logarithms, which have digits to cancel
   */
  protected SmoothSum(String name, int precision, int work) {
    this.name = name;
    this.precision = precision;
    this.work = work;
  }

  /** The logarithm of the terms. */
  protected abstract LogDensity logTerms();

  /** Encloses term(x + direction) / term(x). */
  protected abstract Ball ratio(BigInteger x, int direction);

  /** A block narrower than 2 to this power costs more than its terms do. */
  protected int leastBlockBits() {
    return 9;
  }

  /**
   * Bounds the sum from x on, given that the next term is smaller by {@code ratio}. This default is
   * for log-concave terms, whose ratios only fall.
   */
  protected Ball rest(BigInteger x, int direction, Ball term, Ball ratio) {
    return term.divide(ratio.complement());
  }

  protected final Ball term(BigInteger x) {
    return logTerms().value(Ball.of(x, work)).exp().withPrecision(precision + 24);
  }

  /** Encloses the sum from {@code start} to {@code end}, or without end, in steps of ±1. */
  public final Ball sum(BigInteger start, @Nullable BigInteger end, int direction) {
    BigInteger step = BigInteger.valueOf(direction);
    int leastBits = Math.max(leastBlockBits(), 30 - Integer.numberOfLeadingZeros(precision));
    Ball sum = Ball.of(0, precision + 24);
    BigInteger x = start;
    Ball term = term(x);
    for (int singles = 0; sum.isBounded(); singles--) {
      if (x.equals(end)) {
        return sum.add(term);
      }
      Ball ratio = ratio(x, direction);
      if (ratio.complement().isPositive()
          && (term.isNegligibleBeside(sum) || term.containsZero())) {
        Ball rest = rest(x, direction, term, ratio);
        if (rest.isNegligibleBeside(sum) || term.containsZero()) {
          return sum.plusMinus(rest);
        }
      }
      if (singles <= 0) {
        long widthBits = widthBits(x, leastBits);
        if (widthBits >= leastBits) {
          BigInteger first = x.shiftRight((int) widthBits).shiftLeft((int) widthBits);
          BigInteger last =
              first.add(BigInteger.ONE.shiftLeft((int) widthBits)).subtract(BigInteger.ONE);
          sum = sum.add(direction > 0 ? block(x, last, widthBits) : block(first, x, widthBits));
          x = (direction > 0 ? last : first).add(step);
          term = term(x);
          singles = 1;
          continue;
        }
        singles = 1 << leastBits;
      }
      sum = sum.add(term);
      term = term.multiply(ratio);
      x = x.add(step);
    }
    return sum;
  }

  /** A block stays well within reach, so it never passes an end of the series. */
  private long widthBits(BigInteger x, int leastBits) {
    Ball point = Ball.of(x, work);
    return logTerms().reach(point).log2() < leastBits
        ? 0
        : TaylorBlock.widthBits(logTerms(), point, precision);
  }

  private Ball block(BigInteger first, BigInteger last, long widthBits) {
    BigInteger span = last.subtract(first);
    if (span.bitLength() < Math.min(widthBits, 31L - Integer.numberOfLeadingZeros(precision))) {
      return singly(first, span.intValueExact());
    }
    boolean kept =
        span.bitCount() == widthBits && precision <= KEPT_PRECISION && name.length() < 256;
    Block key = new Block(name, first, widthBits, precision);
    Ball sum = kept ? BLOCKS.get(key) : null;
    if (sum == null) {
      sum = TaylorBlock.sum(logTerms(), Ball.of(first, work), Ball.of(last, work), precision + 8);
      if (kept) {
        BLOCKS.put(key, sum, KEPT_BLOCK_BYTES);
      }
    }
    return sum.withPrecision(precision + 24);
  }

  private Ball singly(BigInteger first, int further) {
    Ball term = term(first);
    Ball sum = term;
    for (int i = 0; i < further; i++) {
      term = term.multiply(ratio(first.add(BigInteger.valueOf(i)), 1));
      sum = sum.add(term);
    }
    return sum;
  }
}
