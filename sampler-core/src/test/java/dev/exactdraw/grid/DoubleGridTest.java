package dev.exactdraw.grid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.RandomLaws;
import dev.exactdraw.real.Rationals;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ShortestDecimal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoubleGridTest {
  private static final DoubleGrid GRID = DoubleGrid.DOUBLES;

  /** Any double, a power of two or its neighbour, a subnormal, or a short decimal. */
  private static double someDouble(Random random) {
    double size =
        switch (random.nextInt(5)) {
          case 0 -> DoubleGrid.toDouble(random.nextLong(DoubleGrid.INFINITY - 2));
          case 1 -> DoubleGrid.toDouble((random.nextLong(1, 2046) << 52) + random.nextInt(-1, 2));
          case 2 -> DoubleGrid.toDouble(random.nextInt(1000));
          case 3 -> random.nextDouble();
          default -> Double.parseDouble(random.nextInt(10_000) + "e" + random.nextInt(-30, 30));
        };
    return random.nextBoolean() ? size : -size;
  }

  @Test
  void anEdgeIsHalfwayAndATieGoesUp() {
    Random random = new Random(1);
    for (int i = 0; i < 1500 * RandomLaws.EFFORT; i++) {
      double value = someDouble(random);
      BigInteger x = BigInteger.valueOf(DoubleGrid.ordinal(value));
      BigDecimal half =
          new BigDecimal(value)
              .add(new BigDecimal(Math.nextUp(value)))
              .divide(BigDecimal.valueOf(2));
      assertThat(GRID.exactEdge(x)).isEqualTo(Rationals.of(half));
      RandomLaws.assertOverlap(GRID.edge(x, 80), Real.of(half).enclose(200), value);
      if (GRID.edge(x.longValue()).radius() >= 0) {
        RandomLaws.assertOverlap(GRID.edge(x.longValue()).toBall(200), GRID.edge(x, 80), value);
      }
      assertThat(GRID.round(Real.of(half))).as("%s", value).isEqualTo(x.add(BigInteger.ONE));
      assertThat(GRID.round(Real.of(half.subtract(new BigDecimal("1e-1100"))))).isEqualTo(x);
      BigDecimal shown = GRID.value(x);
      assertThat(GRID.firstFrom(Real.of(shown))).isEqualTo(x);
      assertThat(GRID.firstFrom(Real.of(shown.add(new BigDecimal("1e-400")))))
          .isEqualTo(x.add(BigInteger.ONE));
    }
  }

  @Test
  void theQuickShortestDecimalIsTheDefinedOne() {
    Random random = new Random(2);
    for (int i = 0; i < 30_000 * RandomLaws.EFFORT; i++) {
      double value = someDouble(random);
      BigDecimal quick = ShortestDecimal.of(value);
      assertThat(quick).as("%s", value).isEqualByComparingTo(ShortestDecimal.byDefinition(value));
      assertThat(Double.parseDouble(ShortestDecimal.print(quick)) == value)
          .as("%s", value)
          .isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.1, 0.1",
    "-2.5e-7, -2.5e-7",
    "0.000001, 0.000001",
    "1e20, 100000000000000000000",
    "2e23, 2e23",
    "4.9e-324, 5e-324",
    "-0.0, 0"
  })
  void aDoubleIsPrintedPlainlyUnlessThatIsLong(double value, String text) {
    assertThat(ShortestDecimal.print(ShortestDecimal.of(value))).isEqualTo(text);
  }
}
