package dev.exactdraw.real.ball;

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
  private static final int KEPT_STRIDE_BYTES = 1024;

  /** Blocks end at multiples of their width, so that sums from nearby points soon share them. */
  private static final BoundedCache<Start, Stride> STRIDES = new BoundedCache<>(4 << 20);

  private record Start(String series, BigInteger x, int direction, int precision) {}

  /** The sum over one block, and the index and the term after it. */
  private record Stride(Ball sum, BigInteger next, Ball nextTerm) {}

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

  /** Encloses term(x + direction) / term(x), closely enough to tell it from 1 in a far tail. */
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
      Ball.checkInterruption();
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
      Stride stride = singles <= 0 ? stride(x, direction, leastBits) : null;
      if (stride != null) {
        sum = sum.add(stride.sum());
        x = stride.next();
        term = stride.nextTerm();
      } else {
        singles = singles <= 0 ? 1 << leastBits : singles;
        sum = sum.add(term);
        term = term.multiply(ratio.withPrecision(precision + 24));
        x = x.add(step);
      }
    }
    return sum;
  }

  /** The block from x, if one pays. It stays well within reach, so it never passes an end. */
  private @Nullable Stride stride(BigInteger x, int direction, int leastBits) {
    Start start = new Start(name, x, direction, precision);
    Stride stride = STRIDES.get(start);
    Ball point = Ball.of(x, work);
    if (stride != null || logTerms().reach(point).log2() < leastBits) {
      return stride;
    }
    long widthBits = TaylorBlock.widthBits(logTerms(), point, precision);
    if (widthBits < leastBits) {
      return null;
    }
    BigInteger width = BigInteger.ONE.shiftLeft(Math.toIntExact(widthBits));
    BigInteger floor = x.subtract(x.mod(width));
    BigInteger first = direction > 0 ? x : floor;
    BigInteger last = direction > 0 ? floor.add(width).subtract(BigInteger.ONE) : x;
    BigInteger next = direction > 0 ? last.add(BigInteger.ONE) : first.subtract(BigInteger.ONE);
    stride = new Stride(block(first, last).withPrecision(precision + 24), next, term(next));
    if (work <= KEPT_PRECISION && name.length() < 256) {
      STRIDES.put(start, stride, KEPT_STRIDE_BYTES);
    }
    return stride;
  }

  private Ball block(BigInteger first, BigInteger last) {
    BigInteger span = last.subtract(first);
    return span.compareTo(BigInteger.valueOf(precision / 4)) < 0
        ? singly(first, span.intValueExact())
        : TaylorBlock.sum(logTerms(), Ball.of(first, work), Ball.of(last, work), precision + 8);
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
