package dev.exactdraw.real;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.RandomLaws;
import dev.exactdraw.real.ball.ErrorFunction;
import dev.exactdraw.real.ball.HurwitzZeta;
import dev.exactdraw.real.ball.IncompleteBeta;
import dev.exactdraw.real.ball.IncompleteGamma;
import dev.exactdraw.real.ball.LogGamma;
import dev.exactdraw.real.ball.Tails;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;

/** Balls and special functions against apfloat: each must contain its value, and be tight. */
class EnclosureTest {
  private static final int DIGITS = 100;

  private static Apfloat ap(BigDecimal value) {
    return new Apfloat(value, DIGITS);
  }

  private static Ball ball(BigDecimal value, int precision) {
    return Rationals.enclose(Rationals.of(value), precision);
  }

  private static BigDecimal decimal(Random random, double leastExponent, double mostExponent) {
    return new BigDecimal(
        Math.pow(10, random.nextDouble(leastExponent, mostExponent)), new MathContext(12));
  }

  private static void assertEncloses(Ball ball, Apfloat truth, int leastAccuracy, String what) {
    Ball value = ball(new BigDecimal(truth.toString()), 900);
    RandomLaws.assertOverlap(ball, value.plusMinus(value.scaleByTwo(-225)), what);
    assertThat(ball.accuracy()).as("accuracy of %s", what).isGreaterThanOrEqualTo(leastAccuracy);
  }

  private static void repeat(int times, java.util.function.ObjIntConsumer<Random> check) {
    Random random = new Random(times);
    for (int i = 0; i < times * RandomLaws.EFFORT; i++) {
      check.accept(random, random.nextInt(30, 190));
    }
  }

  @Test
  void elementaryFunctions() {
    repeat(
        200,
        (random, bits) -> {
          BigDecimal x = decimal(random, -30, 3);
          BigDecimal y = decimal(random, -30, 30).negate();
          String what = x + " and " + y + " at " + bits;
          Ball a = ball(x, bits);
          assertEncloses(a.add(ball(y, bits)), ap(x.add(y)), bits - 20, "sum of " + what);
          assertEncloses(
              a.multiply(ball(y, bits)), ap(x.multiply(y)), bits - 7, "product of " + what);
          assertEncloses(
              a.divide(ball(y, bits)), ap(x).divide(ap(y)), bits - 7, "quotient of " + what);
          assertEncloses(a.sqrt(), ApfloatMath.sqrt(ap(x)), bits - 7, "sqrt of " + what);
          assertEncloses(
              a.negate().exp(), ApfloatMath.exp(ap(x.negate())), bits - 18, "exp of " + what);
          assertEncloses(
              a.expm1(),
              ApfloatMath.exp(ap(x)).subtract(Apfloat.ONE),
              bits - 18,
              "expm1 of " + what);
          assertEncloses(a.log(), ApfloatMath.log(ap(x)), bits - 20, "log of " + what);
          assertEncloses(
              a.log1p(), ApfloatMath.log(ap(x.add(BigDecimal.ONE))), bits - 8, "log1p of " + what);
          assertEncloses(Constants.pi(bits), ApfloatMath.pi(DIGITS), bits - 4, "pi at " + bits);
        });
  }

  /** The contract itself: the result for a wide ball holds the results for its end points. */
  @Test
  void wideBallsHoldEveryPoint() {
    List<java.util.function.BinaryOperator<Ball>> operations =
        List.of(
            Ball::add,
            Ball::multiply,
            Ball::divide,
            (a, b) -> a.exp(),
            (a, b) -> a.expm1(),
            (a, b) -> a.log(),
            (a, b) -> a.log1p(),
            (a, b) -> a.sqrt());
    repeat(
        500,
        (random, bits) -> {
          Ball[] wide = new Ball[2];
          Ball[] point = new Ball[2];
          for (int i = 0; i < 2; i++) {
            Ball mid =
                Ball.ofBinary(Math.scalb(random.nextDouble(-1, 2), random.nextInt(-40, 8)), 600);
            Ball offset =
                mid.multiply(Ball.ofBinary(random.nextDouble(-1, 1), 600))
                    .scaleByTwo(-random.nextInt(40));
            wide[i] = mid.plusMinus(offset).withPrecision(bits / 4);
            point[i] = mid.add(offset);
          }
          for (java.util.function.BinaryOperator<Ball> operation : operations) {
            Ball result = operation.apply(wide[0], wide[1]);
            if (result.isBounded()) {
              RandomLaws.assertOverlap(
                  result,
                  operation.apply(point[0], point[1]),
                  operations.indexOf(operation) + " of " + Arrays.toString(wide));
            }
          }
        });
  }

  @Test
  void logGammaErfAndZeta() {
    repeat(
        12,
        (random, bits) -> {
          BigDecimal z = decimal(random, -5, 12);
          assertEncloses(
              LogGamma.of(ball(z, bits + 24)),
              ApfloatMath.logGamma(ap(z)),
              bits,
              "log gamma of " + z);
          BigDecimal t = decimal(random, -1, 1.6);
          Apfloat tail =
              ApfloatMath.erfc(ap(t).divide(ApfloatMath.sqrt(ap(BigDecimal.valueOf(2)))))
                  .divide(new Apfloat(2));
          assertEncloses(
              ErrorFunction.normal(ball(t, bits + 24), bits).upper(),
              tail,
              bits - 8,
              "normal tail at " + t);
          BigDecimal excess = decimal(random, -3, 1.5);
          BigInteger from = decimal(random, 0, 2.5).toBigInteger();
          Ball zeta =
              HurwitzZeta.sum(ball(excess, bits + 24).add(1), ball(excess, bits + 24), from, null);
          assertEncloses(
              zeta,
              ApfloatMath.zeta(ap(excess.add(BigDecimal.ONE)), ap(new BigDecimal(from))),
              bits,
              "zeta at 1 + " + excess + " from " + from);
        });
  }

  @Test
  void incompleteGammaAndBeta() {
    repeat(
        16,
        (random, bits) -> {
          BigDecimal a = decimal(random, -2, 2.5);
          BigDecimal x = decimal(random, -2, 3);
          Tails gamma = IncompleteGamma.of(p -> ball(a, p), p -> ball(x, p), bits);
          Apfloat whole = ApfloatMath.gamma(ap(a));
          assertEncloses(
              gamma.upper(),
              ApfloatMath.gamma(ap(a), ap(x)).divide(whole),
              bits - 16,
              "Q(" + a + ", " + x + ")");
          assertEncloses(
              gamma.lower(),
              ApfloatMath.gamma(ap(a), Apfloat.ZERO, ap(x)).divide(whole),
              bits - 16,
              "P(" + a + ", " + x + ")");

          BigDecimal b = decimal(random, -2, 2.5);
          BigDecimal t = decimal(random, -2, -0.01);
          Tails beta =
              IncompleteBeta.of(
                  p -> ball(a, p),
                  p -> ball(b, p),
                  p -> ball(t, p),
                  p -> ball(BigDecimal.ONE.subtract(t), p),
                  bits);
          assertEncloses(
              beta.lower(),
              ApfloatMath.beta(ap(t), ap(a), ap(b)).divide(ApfloatMath.beta(ap(a), ap(b))),
              bits - 16,
              "I(" + t + ", " + a + ", " + b + ")");
        });
  }
}
