package dev.exactdraw.real.doubledouble;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.real.DoubleDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** With arguments far wider than any rounding, an enclosure must hold those at their corners. */
class DriftTest {
  private static final double TOLERANCE = 0x1p-104;

  private final Random random = new Random(1);

  private DoubleDouble wide(double middle) {
    return new DoubleDouble(
        middle, 0, random.nextBoolean() ? 0 : Math.scalb(middle, -random.nextInt(36, 60)));
  }

  private DoubleDouble shape() {
    return wide(StrictMath.pow(10, random.nextDouble(-3, 3.5)));
  }

  private DoubleDouble corner(DoubleDouble wide) {
    return DoubleDouble.sum(wide.hi(), random.nextBoolean() ? wide.radius() : -wide.radius(), 0);
  }

  private static void assertMeet(DoubleDouble wide, DoubleDouble atCorner) {
    DoubleDouble gap = wide.subtract(atCorner);
    assertThat(Math.abs(gap.hi())).isLessThanOrEqualTo(gap.radius());
    assertThat(gap.radius()).isLessThan(0x1p-10);
  }

  private static void assertMeet(Incomplete wide, Incomplete atCorner) {
    assertMeet(wide.cdf(), atCorner.cdf());
    if (!Double.isNaN(wide.power().hi())) {
      assertMeet(wide.power(), atCorner.power());
    }
  }

  @Test
  void gamma() {
    for (int i = 0; i < 20_000; i++) {
      DoubleDouble a = shape();
      DoubleDouble x = wide(Math.max(1e-200, new StandardGamma(a).quantile(random.nextDouble())));

      assertMeet(
          new StandardGamma(a).at(x, TOLERANCE),
          new StandardGamma(corner(a)).at(corner(x), TOLERANCE));
    }
  }

  @Test
  void beta() {
    for (int i = 0; i < 20_000; i++) {
      DoubleDouble a = shape();
      DoubleDouble b = shape();
      DoubleDouble x =
          wide(
              Math.max(
                  1e-200, Math.min(0.999, new StandardBeta(a, b).quantile(random.nextDouble()))));

      assertMeet(
          new StandardBeta(a, b).at(x, TOLERANCE),
          new StandardBeta(corner(a), corner(b)).at(corner(x), TOLERANCE));
    }
  }
}
