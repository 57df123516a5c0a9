package dev.exactdraw.distribution;

import dev.exactdraw.internal.Internal;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.Real;
import java.util.ArrayList;
import java.util.List;

/**
 * Pearson's equation for a density f, at a distance d from a point:
 *
 * <pre>(1 + q1 d + q2 d²) f′ = (p0 + p1 d) f</pre>
 */
@Internal
public record Pearson(Ball p0, Ball p1, Ball q1, Ball q2) {
  /** The precision of the coefficients. */
  public static final int BITS = 160;

  public static final Ball ZERO = Ball.of(0, BITS);
  public static final Ball ONE = Ball.of(1, BITS);

  private static final int LEAST_TERMS = 8;
  private static final int MOST_TERMS = 30;
  private static final int CUT_BITS = -126;

  /** Around z, where f′/f = (a + b z) / (c + d z + e z²). */
  public static Pearson at(Ball z, Ball a, Ball b, Ball c, Ball d, Ball e) {
    Ball q = e.multiply(z).add(d).multiply(z).add(c);
    return new Pearson(
        b.multiply(z).add(a).divide(q),
        b.divide(q),
        e.multiply(z).scaleByTwo(1).add(d).divide(q),
        e.divide(q));
  }

  /** That of beta(alpha, beta) around z. */
  public static Pearson ofBeta(Ball z, Ball alpha, Ball beta) {
    return at(z, alpha.add(-1), alpha.add(beta).negate().add(2), ZERO, ONE, ONE.negate());
  }

  /** That of Student's t around z. */
  public static Pearson ofStudent(Ball z, Ball df) {
    return at(z, ZERO, df.add(1).negate(), df, ZERO, ONE);
  }

  /** The equation in a unit of distance that is {@code unit} of the present ones. */
  public Pearson inUnitsOf(Ball unit) {
    Ball square = unit.multiply(unit);
    return new Pearson(
        p0.multiply(unit), p1.multiply(square), q1.multiply(unit), q2.multiply(square));
  }

  /** The equation of a law that is {@code scale} times as wide. */
  public Pearson stretched(Real scale) {
    return inUnitsOf(ONE.divide(scale.enclose(BITS)));
  }

  /**
   * Coefficients of a polynomial that encloses ∫ f / f(0) from 0 to d, for d from 0 to 1, or none
   * if that needs too many.
   *
   * <p>The terms of f obey (n + 1) a(n + 1) = (p0 − q1 n) a(n) + (p1 − q2 (n − 1)) a(n − 1). From n
   * = 7 on, the bounds asked for below give |a(n + 1)| ≤ |a(n)|/4 + |a(n − 1)|/8. So m =
   * max(|a(n)|, |a(n − 1)|/2) halves at each step, and all later terms add up to at most m. The
   * constant term takes that cut.
   */
  List<Ball> integral() {
    if (p0.magnitude() > 0 || p1.magnitude() > -1 || q1.magnitude() > -3 || q2.magnitude() > -4) {
      return List.of();
    }
    List<Ball> terms = new ArrayList<>(List.of(Ball.aroundZero(CUT_BITS - 3, BITS), ONE));
    Ball before = ZERO;
    Ball current = ONE;
    for (int n = 0;
        n < LEAST_TERMS || Math.max(before.magnitude(), current.magnitude()) > CUT_BITS;
        n++) {
      if (n == MOST_TERMS) {
        return List.of();
      }
      Ball next =
          p0.subtract(q1.multiply(n))
              .multiply(current)
              .add(p1.subtract(q2.multiply(n - 1)).multiply(before))
              .divide(n + 1);
      before = current;
      current = next;
      terms.add(next.divide(n + 2));
    }
    return terms;
  }
}
