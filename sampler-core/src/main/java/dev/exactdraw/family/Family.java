package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.Tails;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A built-in law, which works out both tails at once. */
abstract class Family extends Distribution {
  private static final long serialVersionUID = 1L;

  /** Bits added for the roundings of a closed formula. */
  static final int GUARD = 16;

  Family(@Nullable BigInteger lowerBound) {
    super(lowerBound);
  }

  Family(@Nullable BigInteger lowerBound, BigDecimal step) {
    super(lowerBound, step);
  }

  /** Encloses P(X ≤ x) and P(X &gt; x), for x from {@link #first} to before {@link #last}. */
  abstract Tails tails(BigInteger x, int precision);

  @Override
  protected final Ball encloseCdf(BigInteger x, int precision) {
    return tails(x, precision).lower();
  }

  @Override
  protected final Ball encloseSurvival(BigInteger x, int precision) {
    return tails(x, precision).upper();
  }

  @Override
  public abstract String toString();

  static String call(String name, Object... arguments) {
    return Arrays.stream(arguments)
        .map(String::valueOf)
        .collect(Collectors.joining(", ", name + "(", ")"));
  }

  /** The tails of a law with P(X &gt; x) = exp(logSurvival). */
  static Tails ofLogSurvival(Ball logSurvival) {
    return new Tails(logSurvival.expm1().negate(), logSurvival.exp());
  }

  /** Encloses log(1 − p), from whichever of p and 1 − p is the smaller. */
  static Ball logOfComplement(Real p, int precision) {
    return p.doubleValue() < 0.5
        ? p.enclose(precision).negate().log1p()
        : p.complement().enclose(precision).log();
  }

  /** The integer plus {@code offset}, at any precision. */
  static IntFunction<Ball> exactly(BigInteger value, int offset) {
    return bits -> Ball.of(value.add(BigInteger.valueOf(offset)), bits);
  }

  /** The bits before the point, which a difference with this number can cancel. */
  static int integerBits(Real value) {
    return (int) Math.max(0, value.log2() + 2);
  }
}
