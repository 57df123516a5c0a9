package dev.exactdraw.real.doubledouble;

import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.DoubleDoubleMath;
import dev.exactdraw.real.PlainMath;
import org.jspecify.annotations.Nullable;

/**
 * The incomplete gamma and beta functions for large shapes, by Temme's change of variable. The cost
 * does not grow with the shapes. docs/algorithm.md derives the bounds.
 *
 * <p>With α = b / (a + b), β = 1 − α and ν = a α (for the gamma function, α = 1), the density is
 * proportional to exp(−ν ζ² / 2) f(ζ), where f = ζ / v and v v′ = ζ (1 + (α − β) v − α β v²). For
 * every real ζ, f differs from its first N Taylor terms by at most 27 (|ζ| / 0.6)^N.
 *
 * @param terms N, which is even
 * @param twoWordTerms how many of them are worked out in double-doubles: 1, 3 or 6
 */
record UniformExpansion(int terms, int twoWordTerms) {
  private static final double LEAST_VARIANCE = 200;

  /** Past this, a series has too many terms to be worth the digits that it adds. */
  private static final double MOST_VARIANCE_OF_A_SERIES = 0x1p15;

  /** What z in plain doubles leaves. */
  private static final double PLAIN_ERROR = 0x1p-50;

  private static final int MOST_TERMS = 48;
  private static final double[] GAMMA_SERIES = ExpansionTerms.inDoubles(1, 0, MOST_TERMS);
  private static final DoubleDouble[] GAMMA_LEADING =
      ExpansionTerms.leading(DoubleDouble.ONE, DoubleDouble.ZERO, 6);
  private static final double[] ROUNDING = ExpansionTerms.roundingBounds(MOST_TERMS);

  /** The cheapest that meets the tolerance at ν, or null if a series should serve. */
  static @Nullable UniformExpansion within(double tolerance, double variance) {
    if (!(variance > LEAST_VARIANCE)) {
      return null;
    }
    double inverse = 1 / variance;
    double cube = inverse * Math.sqrt(inverse);
    double finest = 3 * ROUNDING[6] * cube * cube;
    double ratio = inverse * (1 / 0.36);
    double cut = 2.1 * 27 * 15 * ratio * ratio * ratio;
    int terms = 6;
    for (; terms < MOST_TERMS && cut > Math.max(tolerance, finest); terms += 2) {
      cut *= (terms + 1) * ratio;
    }
    if (Math.max(cut, finest) > tolerance && variance < MOST_VARIANCE_OF_A_SERIES) {
      return null;
    }
    return new UniformExpansion(
        terms, tolerance > PLAIN_ERROR ? 1 : tolerance > 3 * ROUNDING[3] * cube ? 3 : 6);
  }

  /** Encloses P(a, x), given {@code excess} = x − a. */
  Incomplete gamma(DoubleDouble a, DoubleDouble excess) {
    double plainInverse = 1 / a.hi();
    if (isPlain(a, a, excess, plainInverse)) {
      double curvature = PlainMath.log1pDefect(excess.hi() * plainInverse) * plainInverse;
      return plainly(excess.hi(), curvature, plainInverse, GAMMA_SERIES);
    }
    DoubleDouble inverse = DoubleDouble.ONE.divide(a);
    DoubleDouble curvature =
        DoubleDoubleMath.log1pDefect(excess.multiply(inverse)).multiply(inverse);
    return closely(excess, curvature, inverse, GAMMA_LEADING, GAMMA_SERIES);
  }

  /** Encloses I_x(a, b), given {@code excess} = (a + b) x − a. */
  Incomplete beta(DoubleDouble a, DoubleDouble b, DoubleDouble excess) {
    if (!(a.isSharp() && b.isSharp())) {
      return Incomplete.UNKNOWN;
    }
    double overA = 1 / a.hi();
    double overB = 1 / b.hi();
    double total = a.hi() + b.hi();
    double[] series =
        ExpansionTerms.inDoubles(
            (b.hi() - a.hi()) / total, a.hi() / total * (b.hi() / total), terms);
    if (isPlain(a, b, excess, overA + overB)) {
      double e = excess.hi();
      double curvature =
          PlainMath.log1pDefect(e * overA) * overA + PlainMath.log1pDefect(-e * overB) * overB;
      return plainly(e, curvature, overA + overB, series);
    }
    DoubleDouble left = DoubleDouble.ONE.divide(a);
    DoubleDouble right = DoubleDouble.ONE.divide(b);
    DoubleDouble curvature =
        DoubleDoubleMath.log1pDefect(excess.multiply(left))
            .multiply(left)
            .add(DoubleDoubleMath.log1pDefect(excess.multiply(right).negate()).multiply(right));
    DoubleDouble alpha = b.divide(a.add(b));
    DoubleDouble[] leading =
        ExpansionTerms.leading(
            alpha.multiply(2).add(-1), alpha.multiply(alpha.complement()), twoWordTerms);
    return closely(excess, curvature, left.add(right), leading, series);
  }

  private boolean isPlain(
      DoubleDouble a, DoubleDouble b, DoubleDouble excess, double spreadSquared) {
    return twoWordTerms == 1
        && a.isSharp()
        && Math.abs(excess.hi()) < 0.99 * PlainMath.DEFECT_RANGE * Math.min(a.hi(), b.hi())
        && excess.radius() * excess.radius() * spreadSquared < 0x1p-116;
  }

  /**
   * The curvature is within 12 u, and so z within 9 u |z| + 2^-56. The result's slope in z is at
   * most φ(z) max(√2, |z| / 4), so that costs 3.3 u. The density is within (5 + z²/2) u, of a
   * correction that is below φ(z) / 8, and the last two roundings cost 1.2 u.
   */
  private Incomplete plainly(
      double excess, double curvature, double spreadSquared, double[] series) {
    double z = excess * Math.sqrt(2 * curvature);
    double spread = Math.sqrt(spreadSquared);
    Rest rest = rest(1, z, spread, series);
    double density = PlainMath.exp(-0.5 * z * z) * StandardNormal.PEAK.hi();
    double share = density / (1 + spreadSquared * rest.afterNext());
    DoubleDouble normal = StandardNormal.cdf(DoubleDouble.of(z));
    double cdf = normal.hi() + (normal.lo() - share * spread * rest.polynomial());
    double power = share / spread;
    double powerError = 1.1 * rest.error() + 0x1p-53 * (16 + 11 * z * z);
    return new Incomplete(
        new DoubleDouble(cdf, 0, 2.1 * rest.error() + 6 * 0x1p-53),
        new DoubleDouble(power, 0, power * powerError));
  }

  /**
   * With z² / 2 = excess² · curvature and spread² = 1/ν, writes Σ f(n) (spread t)^n as c + t S(t) −
   * S′(t). The result is then Φ(z) − φ(z) S(z) / c, and the power φ(z) / (c spread).
   */
  private Incomplete closely(
      DoubleDouble excess,
      DoubleDouble curvature,
      DoubleDouble spreadSquared,
      DoubleDouble[] leading,
      double[] series) {
    DoubleDouble spread = spreadSquared.sqrt();
    DoubleDouble z = excess.multiply(curvature.multiply(2).sqrt());
    if (!(spread.isSharp() && z.radius() < 0x1p-54)) {
      return Incomplete.UNKNOWN;
    }
    Rest rest = rest(twoWordTerms, z.hi(), spread.hi(), series);
    DoubleDouble point = z.multiply(spread);
    DoubleDouble polynomial = DoubleDouble.of(rest.polynomial());
    DoubleDouble next = DoubleDouble.of(rest.next());
    DoubleDouble afterNext = DoubleDouble.of(rest.afterNext());
    for (int n = twoWordTerms - 1; n >= 1; n--) {
      DoubleDouble current = afterNext.multiply(spreadSquared).multiply(n + 1).add(leading[n]);
      polynomial = polynomial.multiply(point).add(current);
      afterNext = next;
      next = current;
    }
    DoubleDouble share = StandardNormal.density(z).divide(afterNext.multiply(spreadSquared).add(1));
    DoubleDouble correction = share.multiply(spread.multiply(polynomial));
    return new Incomplete(
        StandardNormal.cdf(z).subtract(correction).plusMinus(2.1 * rest.error()),
        share.plusMinus(1.1 * rest.error() * share.size()).divide(spread));
  }

  /**
   * The terms from some m on, in doubles. With S(n − 1) = spread^n T(n), T(n) = f(n) + (n + 1)
   * spread² T(n + 2), and c = T(0).
   *
   * @param polynomial Σ T(n) (spread z)^(n − m)
   * @param next T(m)
   * @param afterNext T(m + 1)
   * @param error bounds what the cut and the rounding do to the integral, and to its total c
   */
  private record Rest(double polynomial, double next, double afterNext, double error) {}

  private Rest rest(int first, double z, double spread, double[] series) {
    double square = spread * spread;
    double point = z * spread;
    double next = 0;
    double afterNext = 0;
    double polynomial = 0;
    double rounding = 0;
    for (int n = terms - 1; n >= first; n--) {
      double current = Math.fma((n + 1) * square, afterNext, series[n]);
      polynomial = Math.fma(polynomial, point, current);
      rounding = Math.fma(rounding, spread, ROUNDING[n]);
      afterNext = next;
      next = current;
    }
    for (int n = 0; n < first; n++) {
      rounding *= spread;
    }
    double cut = 27;
    for (int n = 1; n < terms; n += 2) {
      cut *= n * square * (1 / 0.36);
    }
    return new Rest(polynomial, next, afterNext, 1.001 * (cut + rounding));
  }
}
