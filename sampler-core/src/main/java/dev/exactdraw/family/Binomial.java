package dev.exactdraw.family;

import dev.exactdraw.distribution.Cell;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.BasicLaw;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.tier.LargeMean;
import dev.exactdraw.law.tier.RunningSum;
import dev.exactdraw.law.tier.SkewedGuess;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.DoubleDoubleMath;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.IncompleteBeta;
import dev.exactdraw.real.ball.Tails;
import dev.exactdraw.real.doubledouble.UniformExpansion;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;

/** Successes in n trials: P(X &gt; x) = I_p(x + 1, n − x). */
public final class Binomial extends BasicLaw {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("binomial", "n p")
          .support("0 ... n")
          .limits("integer n >= 0, 0 <= p <= 1")
          .examples(
              "binomial(%n, %p)",
              "binomial(%N, %p)", "binomial(1500 + %i, %u)", "binomial(%n, 1 - exp(-%p))")
          .madeBy(a -> of(a.get(0), a.get(1)));

  private final BigInteger n;
  private final Real p;

  private Binomial(BigInteger n, Real p) {
    super(FAMILY, BigInteger.ZERO);
    this.n = n;
    this.p = p;
  }

  public static Distribution of(Real n, Real p) {
    BigInteger trials = Parameter.of(FAMILY, "n", n).count();
    if (Parameter.of(FAMILY, "p", p).probability().signum() == 0 || trials.signum() == 0) {
      return Constant.within(FAMILY, BigInteger.ZERO, n, p);
    }
    return Parameter.isCertain(p) ? Constant.within(FAMILY, trials, n, p) : new Binomial(trials, p);
  }

  @Override
  protected Tails tails(BigInteger x, int precision) {
    return IncompleteBeta.of(
            exactly(x, 1),
            exactly(n.subtract(x), 0),
            p::enclose,
            p.complement()::enclose,
            precision)
        .swapped();
  }

  @Override
  public BigInteger last() {
    return n;
  }

  @Override
  public Landmark landmark() {
    IntFunction<Ball> mean = bits -> p.enclose(bits).multiply(Ball.of(n, bits));
    return Landmark.of(mean, mean.apply(64).multiply(p.complement().enclose(64)).sqrt());
  }

  @Override
  protected DoubleDoubleCdf createDoubleDoubleCdf() {
    if (n.bitLength() > 61) {
      return DoubleDoubleCdf.NONE;
    }
    long trials = n.longValue();
    return p.doubleDouble().hi() <= 0.5
        ? rareSuccesses(trials, p)
        : new Mirrored(trials, rareSuccesses(trials, p.complement()));
  }

  private static DoubleDoubleCdf rareSuccesses(long n, Real probability) {
    DoubleDouble p = probability.doubleDouble();
    if (p.size() < 0x1p-200) {
      // P(X > 0) ≤ n p, where a running sum would underflow.
      DoubleDouble nearlyOne = DoubleDouble.ONE.plusMinus(0x1p-130);
      return DoubleDoubleCdf.of(x -> x < 0 ? DoubleDouble.ZERO : nearlyOne, u -> 0);
    }
    double mean = (double) n * p.hi();
    double variance = mean * (1 - p.hi());
    if (variance < UniformExpansion.LEAST_VARIANCE * (1.5 - 1.1 * p.hi())) {
      DoubleDouble trials = DoubleDouble.of(n);
      return new RunningSum(
          DoubleDoubleMath.log1p(p.negate()).multiply(trials),
          p.divide(p.complement()),
          trials,
          -1);
    }
    return expansion(n, probability, mean, variance);
  }

  private static DoubleDoubleCdf expansion(long n, Real p, double mean, double variance) {
    LargeMean centre =
        LargeMean.of(
            p.doubleDouble().multiply(DoubleDouble.of(n + 1)),
            bits -> p.enclose(bits).multiply(n + 1));
    return DoubleDoubleCdf.of(
        x ->
            x < 0
                ? DoubleDouble.ZERO
                : x >= n
                    ? DoubleDouble.ONE
                    : UniformExpansion.beta(
                            DoubleDouble.of(x + 1), DoubleDouble.of(n - x), centre.minus(x + 1))
                        .complement(),
        u -> SkewedGuess.quantile(u, mean, variance, 1 - 2 * p.doubleDouble().hi()));
  }

  /** Counts the failures in place of the successes. */
  private record Mirrored(long n, DoubleDoubleCdf failures) implements DoubleDoubleCdf {
    @Override
    public DoubleDouble cdf(long x) {
      return x < 0 ? DoubleDouble.ZERO : failures.cdf(n - x - 1).complement();
    }

    @Override
    public long guess(double u) {
      return n - failures.guess(1 - u);
    }

    @Override
    public boolean locate(double u, Cell cell) {
      boolean located = failures.locate(1 - u, cell);
      if (located) {
        cell.mirror(n);
      }
      return located;
    }
  }

  @Override
  protected List<?> arguments() {
    return List.of(n, p);
  }
}
