package dev.exactdraw.law;

import dev.exactdraw.grammar.Family;
import dev.exactdraw.grid.Grid;
import dev.exactdraw.grid.StepGrid;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.Tails;
import java.math.BigInteger;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A built-in law that holds no others. It works out both tails at once. */
public abstract class BasicLaw extends BuiltInLaw {
  private static final long serialVersionUID = 1L;

  protected BasicLaw(Family family, @Nullable BigInteger lowerBound) {
    super(family, lowerBound, StepGrid.INTEGERS);
  }

  protected BasicLaw(Family family, @Nullable BigInteger lowerBound, Grid grid) {
    super(family, lowerBound, grid);
  }

  /** Encloses P(X ≤ x) and P(X &gt; x), for x from {@link #first} to before {@link #last}. */
  protected abstract Tails tails(BigInteger x, int precision);

  @Override
  protected final Ball encloseCdf(BigInteger x, int precision) {
    return tails(x, precision).lower();
  }

  @Override
  protected final Ball encloseSurvival(BigInteger x, int precision) {
    return tails(x, precision).upper();
  }

  /** The tails of a law with P(X &gt; x) = exp(logSurvival). */
  public static Tails ofLogSurvival(Ball logSurvival) {
    return new Tails(logSurvival.expm1().negate(), logSurvival.exp());
  }

  /** The tails of a law with P(X &gt; x) = exp(−exp(logHazard)). */
  public static Tails ofLogHazard(Ball logHazard) {
    // A hazard above exp(64) leaves a tail too small to be resolved.
    return logHazard.add(-64).isPositive()
        ? Tails.ofUpper(Ball.aroundZero(-(1L << 56), logHazard.precision()))
        : ofLogSurvival(logHazard.exp().negate());
  }

  /** Encloses log(1 − p), from whichever of p and 1 − p is the smaller. */
  protected static Ball logOfComplement(Real p, int precision) {
    return p.doubleValue() < 0.5
        ? p.enclose(precision).negate().log1p()
        : p.complement().enclose(precision).log();
  }

  /** The integer plus {@code offset}, at any precision. */
  protected static IntFunction<Ball> exactly(BigInteger value, int offset) {
    return bits -> Ball.of(value.add(BigInteger.valueOf(offset)), bits);
  }

  /** The bits before the point, which a difference with this number can cancel. */
  public static int integerBits(Real value) {
    return value.rough().size() == 0 ? 0 : (int) Math.max(0, value.log2() + 2);
  }
}
