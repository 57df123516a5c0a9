package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.grammar.ParameterException;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.law.BasicLaw;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.Tails;
import java.math.BigInteger;
import java.util.List;

/** Every integer from low to high alike. */
public final class Uniform extends BasicLaw {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("uniform", "low high")
          .about(
              "Every integer from low to high alike. For real numbers, see uniform_real.",
              "uniform(1, 6)")
          .support("low ... high")
          .limits("integers, low <= high")
          .examples("uniform(-%n, %n)")
          .madeBy(a -> of(a.get(0), a.get(1)));

  private final BigInteger low;
  private final BigInteger high;

  private Uniform(BigInteger low, BigInteger high) {
    super(FAMILY, low);
    this.low = low;
    this.high = high;
  }

  public static Distribution of(Real low, Real high) {
    BigInteger first = whole(Parameter.of(FAMILY, "low", low));
    Parameter end = Parameter.of(FAMILY, "high", high);
    BigInteger last = whole(end);
    if (last.compareTo(first) < 0) {
      throw end.refused("at least low, " + first);
    }
    return new Uniform(first, last);
  }

  private static BigInteger whole(Parameter end) {
    if (end.value().toInteger().isEmpty()) {
      throw new ParameterException(
          FAMILY.name(),
          end.name(),
          "must be an integer, but is %s. For real numbers, use uniform_real(low, high)"
              .formatted(Excerpt.of(end.value())));
    }
    return end.integer();
  }

  @Override
  protected Tails tails(BigInteger x, int precision) {
    Ball count = Ball.of(high.subtract(low).add(BigInteger.ONE), precision);
    return new Tails(
        Ball.of(x.subtract(low).add(BigInteger.ONE), precision).divide(count),
        Ball.of(high.subtract(x), precision).divide(count));
  }

  @Override
  public BigInteger last() {
    return high;
  }

  @Override
  public Landmark landmark() {
    return new Landmark(low, high.subtract(low));
  }

  @Override
  protected DoubleDoubleCdf createDoubleDoubleCdf() {
    return doubleDoubleCdf(low, high);
  }

  static DoubleDoubleCdf doubleDoubleCdf(BigInteger low, BigInteger high) {
    if (Math.max(low.bitLength(), high.bitLength()) > 61) {
      return DoubleDoubleCdf.NONE;
    }
    long first = low.longValue();
    long last = high.longValue();
    DoubleDouble count = DoubleDouble.of(last - first + 1);
    return DoubleDoubleCdf.of(
        x ->
            x < first
                ? DoubleDouble.ZERO
                : x >= last ? DoubleDouble.ONE : DoubleDouble.of(x - first + 1).divide(count),
        u -> (double) first + Math.floor(u * count.hi()));
  }

  @Override
  protected List<?> arguments() {
    return List.of(low, high);
  }
}
