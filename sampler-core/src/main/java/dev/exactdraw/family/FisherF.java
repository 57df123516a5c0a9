package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Pearson;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.continuous.Continuous;
import dev.exactdraw.law.continuous.Curve;
import dev.exactdraw.law.continuous.Edge;
import dev.exactdraw.law.rounding.Edges;
import dev.exactdraw.law.rounding.RoundedCurve;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.IncompleteBeta;
import dev.exactdraw.real.ball.Tails;
import dev.exactdraw.real.doubledouble.BetaOdds;
import org.jspecify.annotations.Nullable;

/** The F law. Its df1·v / df2 is the odds of beta(df1/2, df2/2). */
public record FisherF(Real df1, Real df2) implements Curve.OfPearson {
  public static final Family FAMILY =
      Catalogue.family("fisher_f", "df1 df2 step?")
          .about("The ratio of two chi-squared variates, each over its df.", "fisher_f(5, 12)")
          .support("from 0")
          .limits("df1 > 0, df2 > 0")
          .examples("fisher_f(%r, 2 + %r, step=%s)", "fisher_f(1 + %i, 2 + %n)")
          .examplesOnBalls("fisher_f(%R, 0.1 + %u, step=1)")
          .madeBy(a -> of(a.get(0), a.get(1), a.optional(2)));

  public static Distribution of(Real df1, Real df2, @Nullable Real step) {
    FisherF curve =
        new FisherF(
            Parameter.of(FAMILY, "df1", df1).positive(),
            Parameter.of(FAMILY, "df2", df2).positive());
    double bulk = 8 + Math.max(0, -df1.log2());
    return Continuous.of(FAMILY, curve, step, df1, df2)
        .reaching(bulk)
        .withTailReaching(bulk + 128 / df2.doubleValue(), "df2", df2);
  }

  @Override
  public Tails tails(Edge v, int precision) {
    return IncompleteBeta.ofOdds(
        bits -> df1.enclose(bits).scaleByTwo(-1),
        bits -> df2.enclose(bits).scaleByTwo(-1),
        bits -> v.per(df2, bits).multiply(df1.enclose(bits)),
        precision);
  }

  @Override
  public DoubleDoubleCdf tier(Edges edges) {
    DoubleDouble a = df1.doubleDouble().multiply(0.5);
    DoubleDouble b = df2.doubleDouble().multiply(0.5);
    BetaOdds odds = new BetaOdds(a, b);
    double typical = a.hi() / b.hi();
    Edges inOdds = edges.per(b.divide(a));
    double closeness = Math.max(0x1p-34, Math.min(0x1p-6, inOdds.widthNear(typical) / typical));
    return new RoundedCurve(inOdds) {
      @Override
      protected DoubleDouble cdf(DoubleDouble z, double share) {
        double far = z.hi() / typical;
        return odds.cdf(z, Math.max(0x1p-104, share / (typical * (8 + far * far))));
      }

      @Override
      protected double spread() {
        return typical;
      }

      @Override
      protected double quantile(double u) {
        return odds.quantile(u, closeness);
      }
    };
  }

  @Override
  public Parameter least() {
    return ZERO;
  }

  @Override
  public Ball centre(int precision) {
    return Ball.of(1, precision);
  }

  @Override
  public Ball spread() {
    return Ball.of(2, 64)
        .divide(df1.enclose(64))
        .add(Ball.of(2, 64).divide(df2.enclose(64)))
        .sqrt();
  }

  @Override
  public Pearson equation(Edge v) {
    Ball a = df1.enclose(Pearson.BITS).scaleByTwo(-1);
    Ball b = df2.enclose(Pearson.BITS).scaleByTwo(-1);
    Ball ratio = a.divide(b);
    return Pearson.at(
        v.enclose(Pearson.BITS),
        a.add(-1),
        ratio.multiply(b.add(1)).negate(),
        Pearson.ZERO,
        Pearson.ONE,
        ratio);
  }
}
