package dev.exactdraw.real.ball;

import dev.exactdraw.real.Ball;
import java.util.Arrays;
import java.util.List;

/** The log of c Γ(t + a) Γ(b − t) / (Γ(t + c) Γ(d − t)), or of c over all four factors. */
public final class GammaRatios implements LogDensity {
  /** sign · log Γ(offset + direction · t). */
  private record Factor(int sign, Ball offset, int direction) {
    Ball argument(Ball t) {
      return offset.add(direction > 0 ? t : t.negate());
    }
  }

  private final Ball logConstant;
  private final List<Factor> factors;

  /**
   * @param sign 1 if the factors with offsets a and b are in the numerator, otherwise −1
   */
  public GammaRatios(Ball logConstant, int sign, Ball a, Ball c, Ball b, Ball d) {
    this.logConstant = logConstant;
    this.factors =
        List.of(
            new Factor(sign, a, 1),
            new Factor(-1, c, 1),
            new Factor(sign, b, -1),
            new Factor(-1, d, -1));
  }

  @Override
  public Ball value(Ball t) {
    Ball sum = logConstant;
    for (Factor factor : factors) {
      sum = sum.add(LogGamma.of(factor.argument(t)).multiply(factor.sign()));
    }
    return sum;
  }

  @Override
  public Ball[] series(Ball centre, Ball scale, int degree) {
    Ball[] sum = new Ball[degree];
    Arrays.fill(sum, Ball.of(0, centre.precision()));
    for (Factor factor : factors) {
      Ball[] part =
          LogGamma.series(factor.argument(centre), scale.multiply(factor.direction()), degree);
      Arrays.setAll(sum, n -> factor.sign() > 0 ? sum[n].add(part[n]) : sum[n].subtract(part[n]));
    }
    return sum;
  }

  @Override
  public Ball reach(Ball centre) {
    return least(nearer(0, centre), nearer(2, centre));
  }

  @Override
  public Ball curvature(Ball centre, Ball radius) {
    return pairCurvature(0, centre, radius).add(pairCurvature(2, centre, radius));
  }

  /**
   * Where both arguments have a real part of at least m, |ψ′| ≤ (1 + 1/m) / m and |ψ″| ≤ (1 + 2/m)
   * / m². The second bounds a quotient of two factors by the distance of their arguments.
   */
  private Ball pairCurvature(int first, Ball centre, Ball radius) {
    Ball inverse = Ball.of(1, 64).divide(nearer(first, centre).subtract(radius)).withPrecision(64);
    Ball common = inverse.multiply(inverse.scaleByTwo(1).add(1));
    Ball apart = common.scaleByTwo(1);
    if (factors.get(first).sign() < 0) {
      return apart;
    }
    Ball distance = factors.get(first).offset().subtract(factors.get(first + 1).offset());
    Ball atLeastDistance = (distance.doubleValue() < 0 ? distance.negate() : distance).add(1);
    Ball together = common.multiply(inverse).multiply(atLeastDistance);
    return together.log2() < apart.log2() ? together : apart;
  }

  private Ball nearer(int first, Ball centre) {
    return least(factors.get(first).argument(centre), factors.get(first + 1).argument(centre));
  }

  /** Encloses the lesser of two numbers. */
  private static Ball least(Ball first, Ball second) {
    Ball difference = first.subtract(second);
    return difference.containsZero()
        ? Ball.between(first, second)
        : difference.isNegative() ? first : second;
  }
}
