package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.BasicLaw;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.tier.BetaBinomialSums;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.BallMemo;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.GammaRatios;
import dev.exactdraw.real.ball.LogDensity;
import dev.exactdraw.real.ball.LogGamma;
import dev.exactdraw.real.ball.SmoothSum;
import dev.exactdraw.real.ball.Tails;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A binomial whose probability is drawn from a beta law. */
public final class BetaBinomial extends BasicLaw {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("beta_binomial", "n alpha beta")
          .about("A binomial whose p follows a beta law.", "beta_binomial(100, 2, 5)")
          .support("0 ... n")
          .limits("integer n >= 0, alpha > 0, beta > 0")
          .examples("beta_binomial(%n, %r, %r)", "beta_binomial(%i, 10*%r, 10*%r)")
          .madeBy(a -> of(a.get(0), a.get(1), a.get(2)));

  private final BigInteger n;
  private final Real alpha;
  private final Real beta;
  private final BallMemo logConstant = new BallMemo();

  private BetaBinomial(BigInteger n, Real alpha, Real beta) {
    super(FAMILY, BigInteger.ZERO);
    this.n = n;
    this.alpha = alpha;
    this.beta = beta;
  }

  public static Distribution of(Real n, Real alpha, Real beta) {
    return new BetaBinomial(
        Parameter.of(FAMILY, "n", n).count(),
        Parameter.of(FAMILY, "alpha", alpha).positive(),
        Parameter.of(FAMILY, "beta", beta).positive());
  }

  @Override
  protected Tails tails(BigInteger x, int wanted) {
    // Few distinct precisions let a wide law reuse its blocks.
    int precision = (wanted + 63) & -64;
    // n + beta − x must keep a tiny beta's digits.
    int digits = Math.max(integerBits(alpha), integerBits(beta)) + (int) Math.max(0, -beta.log2());
    int work = precision + n.bitLength() + digits + 2 * GUARD;
    Masses masses = new Masses(precision, work);
    return Ball.of(x, work).subtract(mean(work)).isNegative()
        ? Tails.ofLower(masses.sum(x, BigInteger.ZERO, -1))
        : Tails.ofUpper(masses.sum(x.add(BigInteger.ONE), n, 1));
  }

  private final class Masses extends SmoothSum {
    private final Ball a;
    private final Ball b;
    private final LogDensity logTerms;
    private final Map<Integer, Ball> endTerms = new HashMap<>();

    Masses(int precision, int work) {
      super(BetaBinomial.this.toString(), precision, work);
      a = alpha.enclose(work);
      b = beta.enclose(work);
      Ball trials = Ball.of(n, work);
      logTerms =
          new GammaRatios(
              logConstant.get(work, BetaBinomial.this::logConstant),
              1,
              a,
              Ball.of(1, work),
              trials.add(b),
              trials.add(1));
    }

    @Override
    protected LogDensity logTerms() {
      return logTerms;
    }

    @Override
    protected Ball ratio(BigInteger x, int direction) {
      BigInteger lower = direction > 0 ? x : x.subtract(BigInteger.ONE);
      BigInteger left = n.subtract(lower);
      int bits = a.precision();
      Ball gained = Ball.of(left, bits).multiply(a.add(Ball.of(lower, bits)));
      Ball lost = exactly(lower, 1).apply(bits).multiply(b.add(exactly(left, -1).apply(bits)));
      return direction > 0 ? gained.divide(lost) : lost.divide(gained);
    }

    /** The ratio crosses 1 at most once, so no later term exceeds both this one and the last. */
    @Override
    protected Ball rest(BigInteger x, int direction, Ball term, Ball ratio) {
      Ball last = endTerms.computeIfAbsent(direction, d -> term(d > 0 ? n : BigInteger.ZERO));
      return term.add(last).multiply(exactly(direction > 0 ? n.subtract(x) : x, 1).apply(64));
    }
  }

  private Ball logConstant(int precision) {
    Ball a = alpha.enclose(precision);
    Ball b = beta.enclose(precision);
    Ball trials = Ball.of(n, precision);
    return LogGamma.of(trials.add(1))
        .subtract(LogGamma.of(trials.add(a).add(b)))
        .subtract(LogGamma.logBeta(a, b));
  }

  private Ball mean(int precision) {
    Ball a = alpha.enclose(precision);
    return a.multiply(Ball.of(n, precision)).divide(a.add(beta.enclose(precision)));
  }

  @Override
  public BigInteger last() {
    return n;
  }

  @Override
  protected DoubleDoubleCdf createDoubleDoubleCdf() {
    return n.signum() == 0
        ? Uniform.doubleDoubleCdf(n, n)
        : BetaBinomialSums.of(n, alpha.doubleDouble(), beta.doubleDouble());
  }

  @Override
  public Landmark landmark() {
    Ball total = alpha.enclose(64).add(beta.enclose(64));
    Ball widening = total.add(Ball.of(n, 64)).divide(total.add(1));
    return Landmark.of(
        this::mean, mean(64).multiply(beta.enclose(64)).divide(total).multiply(widening).sqrt());
  }

  @Override
  protected List<?> arguments() {
    return List.of(n, alpha, beta);
  }
}
