package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.BasicLaw;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.tier.GaussianSums;
import dev.exactdraw.law.tier.LargeMean;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.BallMemo;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.LogDensity;
import dev.exactdraw.real.ball.SmoothSum;
import dev.exactdraw.real.ball.Tails;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** Masses in proportion to exp(−(x − mean)² / (2 sigma²)) on the integers. */
public final class DiscreteGaussian extends BasicLaw {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("discrete_gaussian", "mean sigma")
          .about(
              "The integers in proportion to exp(-(x - mean)^2 / (2 sigma^2)).",
              "discrete_gaussian(0, 3)")
          .support("all integers")
          .limits("sigma > 0")
          .examples("discrete_gaussian(%r, %R)", "discrete_gaussian(-%r, %r)")
          .madeBy(a -> of(a.get(0), a.get(1)));

  private final Real mean;
  private final Real sigma;

  /** The mode, or its neighbour if the two nearly tie. Every sum is relative to the mass here. */
  private final BigInteger mode;

  private final BallMemo total = new BallMemo();

  private DiscreteGaussian(Real mean, Real sigma) {
    super(FAMILY, null);
    this.mean = mean;
    this.sigma = sigma;
    DoubleDouble rough = mean.doubleDouble();
    double nearest = Math.rint(rough.hi());
    mode =
        rough.add(-nearest).size() < 0.499 && Math.abs(nearest) < 0x1p60
            ? BigInteger.valueOf((long) nearest)
            : mean.enclose(placeBits()).midpoint().floor(1).add(BigInteger.ONE).shiftRight(1);
  }

  public static Distribution of(Real mean, Real sigma) {
    return new DiscreteGaussian(mean, Parameter.of(FAMILY, "sigma", sigma).positive());
  }

  @Override
  protected Tails tails(BigInteger x, int precision) {
    Masses masses = new Masses(precision);
    Ball whole = total.get(precision + 8, bits -> new Masses(bits).total());
    return x.compareTo(mode) < 0
        ? Tails.ofLower(masses.sum(x, null, -1).divide(whole))
        : Tails.ofUpper(masses.sum(x.add(BigInteger.ONE), null, 1).divide(whole));
  }

  /** The bits that a place on the line needs beyond the precision of a mass. */
  private int placeBits() {
    return integerBits(mean)
        + integerBits(sigma)
        + (int) Math.max(0, -2 * sigma.log2())
        + 2 * GUARD;
  }

  /** Masses are relative to the one at the mode, so that a tiny sigma does not underflow them. */
  private final class Masses extends SmoothSum implements LogDensity {
    private final int precision;
    private final Ball centre;
    private final Ball curvature;

    Masses(int precision) {
      // Equal laws share their blocks, but may have settled on different modes.
      super(DiscreteGaussian.this + " at " + mode, precision, precision + placeBits());
      this.precision = precision;
      centre = mean.enclose(precision + placeBits());
      Ball width = sigma.enclose(precision + 2 * GUARD);
      curvature = Ball.of(1, width.precision()).divide(width.multiply(width));
    }

    Ball total() {
      return sum(mode, null, -1).add(sum(mode.add(BigInteger.ONE), null, 1));
    }

    /** Encloses the log of mass(to) / mass(from). */
    private Ball logRatio(Ball from, Ball to) {
      Ball middle = from.add(to).scaleByTwo(-1).subtract(centre);
      return from.subtract(to)
          .multiply(middle)
          .multiply(curvature)
          .withPrecision(precision + 2 * GUARD);
    }

    @Override
    protected LogDensity logTerms() {
      return this;
    }

    @Override
    protected Ball ratio(BigInteger x, int direction) {
      Ball from = Ball.of(x, centre.precision());
      Ball log = logRatio(from, from.add(direction));
      return log.magnitude() < 0 ? log.expm1().withPrecision(centre.precision()).add(1) : log.exp();
    }

    @Override
    protected int leastBlockBits() {
      return 5;
    }

    @Override
    public Ball value(Ball t) {
      return logRatio(Ball.of(mode, centre.precision()), t);
    }

    @Override
    public Ball[] series(Ball at, Ball scale, int degree) {
      Ball[] series = new Ball[Math.min(degree, 2)];
      Arrays.setAll(
          series,
          n ->
              (n == 0 ? centre.subtract(at) : scale.scaleByTwo(-1).negate())
                  .multiply(scale)
                  .multiply(curvature));
      return series;
    }

    /** A polynomial is analytic everywhere; any far distance will do. */
    @Override
    public Ball reach(Ball at) {
      return Ball.of(1, 64).scaleByTwo(precision + (long) placeBits());
    }

    @Override
    public Ball curvature(Ball at, Ball radius) {
      return curvature;
    }
  }

  @Override
  protected DoubleDoubleCdf createDoubleDoubleCdf() {
    return GaussianSums.of(new LargeMean(mean.doubleDouble(), mean::enclose), sigma.doubleDouble());
  }

  @Override
  public Landmark landmark() {
    return Landmark.of(mean::enclose, sigma.enclose(64));
  }

  @Override
  protected List<?> arguments() {
    return List.of(mean, sigma);
  }
}
