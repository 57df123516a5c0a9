package dev.exactdraw.real;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.RandomLaws;
import dev.exactdraw.real.ball.ErrorFunction;
import dev.exactdraw.real.ball.LogGamma;
import dev.exactdraw.real.doubledouble.ExponentialIntegral;
import dev.exactdraw.real.doubledouble.StandardNormal;
import dev.exactdraw.real.doubledouble.Stirling;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The double-double tier's functions against the balls. */
class DoubleDoubleTest {
  private static final int BITS = 256;

  private static DoubleDouble near(Random random, double hi) {
    return DoubleDouble.sum(hi, Math.ulp(hi) * random.nextDouble(-0.5, 0.5), 0);
  }

  private static void assertEncloses(
      DoubleDouble quick, Ball truth, double mostRadius, Object what) {
    RandomLaws.assertOverlap(quick.toBall(BITS), truth, what);
    assertThat(quick.radius()).as("radius at %s", what).isLessThan(mostRadius);
  }

  @Test
  void everyOperationContainsItsValueAndIsTight() {
    Random random = new Random(1);
    for (int i = 0; i < 4000 * RandomLaws.EFFORT; i++) {
      DoubleDouble x = near(random, Math.scalb(random.nextDouble(1, 2), random.nextInt(-40, 9)));
      DoubleDouble y = near(random, random.nextBoolean() ? -x.hi() : random.nextDouble(-13, 13));
      Ball a = x.toBall(BITS);
      Ball b = y.toBall(BITS);
      Object what = List.of(x, y);
      assertEncloses(x.add(y), a.add(b), 0x1p-100 * (x.size() + y.size()), what);
      assertEncloses(x.multiply(y), a.multiply(b), 0x1p-100 * x.size() * y.size(), what);
      assertEncloses(x.divide(y), a.divide(b), 0x1p-100 * x.size() / y.size(), what);
      assertEncloses(x.sqrt(), a.sqrt(), 0x1p-100 * Math.sqrt(x.hi()), what);
      assertEncloses(
          DoubleDoubleMath.exp(y), b.exp(), 0x1p-100 * (1 + y.size()) * Math.exp(y.hi()), what);
      assertEncloses(DoubleDoubleMath.exp(x.negate()), a.negate().exp(), 0x1p-100, what);
      assertEncloses(
          x.add(y.hi()),
          a.add(Ball.ofBinary(y.hi(), BITS)),
          0x1p-100 * (x.size() + y.size()),
          what);
      assertEncloses(
          x.multiply(y.hi()),
          a.multiply(Ball.ofBinary(y.hi(), BITS)),
          0x1p-100 * x.size() * y.size(),
          what);
      assertEncloses(DoubleDoubleMath.log(x), a.log(), 0x1p-96, what);
      assertEncloses(DoubleDoubleMath.log1p(x), a.log1p(), 0x1p-90 * x.hi(), what);
      assertEncloses(StandardNormal.cdf(y), ErrorFunction.normal(b, 128).lower(), 0x1p-100, what);
      assertEncloses(
          Stirling.logGamma(x), LogGamma.of(a.withPrecision(160)), 0x1p-91 * (1 + x.hi()), what);
    }
  }

  @Test
  void plainFunctionsKeepTheirBounds() {
    Random random = new Random(4);
    for (int i = 0; i < 4000 * RandomLaws.EFFORT; i++) {
      double x = Math.scalb(random.nextDouble(-700, 700), -random.nextInt(2) * random.nextInt(30));
      double exp = PlainMath.exp(x);
      RandomLaws.assertOverlap(
          new DoubleDouble(exp, 0, 3 * 0x1p-53 * exp).toBall(BITS),
          Ball.ofBinary(x, BITS).exp(),
          x);

      double y = x / 700 * PlainMath.DEFECT_RANGE;
      Ball exactY = Ball.ofBinary(y, BITS);
      double defect = PlainMath.log1pDefect(y);
      Ball truth = exactY.subtract(exactY.log1p()).divide(exactY.multiply(exactY));
      RandomLaws.assertOverlap(
          new DoubleDouble(defect, 0, 5.5 * 0x1p-53 * defect).toBall(BITS), truth, y);
      assertEncloses(DoubleDoubleMath.log1pDefect(DoubleDouble.of(y)), truth, 0x1p-86, y);
    }
  }

  @Test
  void radiiCarryOver() {
    Random random = new Random(2);
    List<UnaryOperator<DoubleDouble>> functions =
        List.of(
            DoubleDoubleMath::exp,
            DoubleDoubleMath::log,
            DoubleDoubleMath::log1p,
            DoubleDoubleMath::log1pDefect,
            StandardNormal::cdf,
            Stirling::logGamma,
            x -> ExponentialIntegral.of(x, 0x1p-100),
            DoubleDouble::sqrt,
            x -> x.multiply(x),
            DoubleDouble.ONE::divide);
    for (int i = 0; i < 2000 * RandomLaws.EFFORT; i++) {
      DoubleDouble x = near(random, Math.scalb(random.nextDouble(1, 2), random.nextInt(-20, 3)));
      double offset = Math.scalb(x.hi() * random.nextDouble(-1, 1), -random.nextInt(14, 70));
      for (UnaryOperator<DoubleDouble> function : functions) {
        RandomLaws.assertOverlap(
            function.apply(x.plusMinus(Math.abs(offset))).toBall(BITS),
            function.apply(x.add(offset)).toBall(BITS),
            x);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "3.7, 3.7",
    "2e23, 2e23",
    "0x1p-24, 5.960464477539063e-8",
    "4.9e-324, 5e-324",
    "0.30000000000000004, 0.30000000000000004",
    "1.7976931348623157e308, 1.7976931348623157e308",
    "9007199254740993, 9007199254740992",
    "0x1p62, 4.611686018427388e18",
    "-1e23, -1e23"
  })
  void aDoubleMeansItsShortestDecimal(String literal, BigDecimal decimal) {
    assertThat(Real.of(Double.parseDouble(literal)).toDecimal().orElseThrow())
        .isEqualByComparingTo(decimal);
  }

  @Test
  void theQuickDecimalOfADoubleAgreesWithTheDefinition() {
    Random random = new Random(3);
    for (int i = 0; i < 20_000 * RandomLaws.EFFORT; i++) {
      double value =
          switch (i % 4) {
            case 0 -> Math.scalb(random.nextDouble(-2, 2), random.nextInt(-1050, 1020));
            case 1 -> Math.scalb(1.0, i / 4 % 2090 - 1070);
            case 2 ->
                Double.parseDouble(
                    random.nextLong(1L << random.nextInt(1, 58)) + "e" + random.nextInt(-30, 30));
            default -> Math.scalb((double) random.nextLong(1L << 53), random.nextInt(-12, 12));
          };
      BigDecimal shortOne = ShortestDecimal.ifShort(value);
      if (shortOne != null) {
        assertThat(shortOne)
            .isEqualTo(Rationals.toDecimal(Rationals.of(ShortestDecimal.of(value))));
      }
      DoubleDouble quick = Real.of(value).doubleDouble();
      if (Math.abs(value) < 0x1p999) {
        Ball truth = Rationals.enclose(Rationals.of(ShortestDecimal.of(value)), BITS);
        assertEncloses(Real.of(value).rough(), truth, 0x1p-52 * Math.abs(value) + 0x1p-1000, value);
        assertEncloses(quick, truth, 0x1p-95 * Math.abs(value) + 0x1p-1000, value);
      }
    }
  }
}
