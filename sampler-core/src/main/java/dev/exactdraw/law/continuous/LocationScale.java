package dev.exactdraw.law.continuous;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Pearson;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.BasicLaw;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.rounding.Edges;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.Tails;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The curve of location + scale · Z, for a standard law Z on all the reals. */
public abstract class LocationScale implements Curve {
  private final Real location;
  private final Real scale;

  protected LocationScale(Real location, Real scale) {
    this.location = location;
    this.scale = scale;
  }

  /**
   * The law of a family whose only parameters are these two. A scale of 0 leaves a point.
   *
   * @param reach lg of the size that Z passes about once in 2^64 draws
   */
  public final Distribution rounded(Family family, @Nullable Real step, double reach) {
    return rounded(family, 0, step, location, scale).reaching(reach(reach));
  }

  /** The same, where the location is the family's parameter at this index. */
  protected final Continuous rounded(
      Family family, int index, @Nullable Real step, Object... shown) {
    boolean point =
        !scale.rough().isPositive()
            && Parameter.of(family, family.parameter(index + 1), scale).isNoSpread();
    return Continuous.of(
        family,
        point ? new Point(Parameter.of(family, family.parameter(index), location)) : this,
        step,
        shown);
  }

  /** Lg of the size of the values, where that of Z is given. */
  protected final double reach(double standard) {
    double spread = scale.signum() == 0 ? 0 : scale.log2() + standard;
    return Math.max(BasicLaw.integerBits(location), spread) + 1;
  }

  /** Encloses both tails of Z, given z with some bits to spare at any precision. */
  protected abstract Tails standardTails(IntFunction<Ball> z, int precision);

  /** The equation of the density around v, from that of Z's around z. */
  protected final Pearson equation(Edge v, Function<Ball, Pearson> standard) {
    return standard.apply(v.minus(location).per(scale, Pearson.BITS)).stretched(scale);
  }

  /** The tier of Z. */
  protected abstract DoubleDoubleCdf standardTier(Edges edges);

  @Override
  public final Tails tails(Edge v, int precision) {
    return standardTails(bits -> v.minus(location).per(scale, bits + GUARD), precision);
  }

  @Override
  public final DoubleDoubleCdf tier(Edges edges) {
    return standardTier(edges.from(location).per(scale.doubleDouble()));
  }

  @Override
  public final Ball centre(int precision) {
    return location.enclose(precision);
  }

  @Override
  public final Ball spread() {
    return scale.enclose(64);
  }
}
