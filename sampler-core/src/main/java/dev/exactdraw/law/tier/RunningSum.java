package dev.exactdraw.law.tier;

import dev.exactdraw.distribution.Bracket;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.DoubleDoubleMath;
import dev.exactdraw.real.PlainMath;
import dev.exactdraw.real.Real;

/**
 * The tier of a Poisson, binomial or negative binomial law with a small mean. Its masses obey f(i +
 * 1) = f(i) c (m + d i) / (i + 1), with d of 0, −1 or 1, and one pass from 0 both finds a value and
 * encloses it. Each step adds the relative radii of c and m to its own rounding.
 */
public final class RunningSum implements DoubleDoubleCdf {
  /** From here on, a sum takes longer than an incomplete gamma or beta function. */
  public static final double MOST_MEAN = 256;

  private static final int MOST_TERMS = 2048;

  /** The two words of 1 / (i + 1). */
  private static final double[] RECIPROCALS = new double[2 * MOST_TERMS];

  static {
    for (int i = 0; i < MOST_TERMS; i++) {
      RECIPROCALS[2 * i] = 1.0 / (i + 1);
      RECIPROCALS[2 * i + 1] = Math.fma(-RECIPROCALS[2 * i], i + 1, 1) / (i + 1);
    }
  }

  /** The mean, the chance of a success, or that of a failure. */
  private final Real rate;

  private final DoubleDouble count;
  private final int direction;

  private RunningSum(Real rate, DoubleDouble count, int direction) {
    this.rate = rate;
    this.count = count;
    this.direction = direction;
  }

  public static RunningSum poisson(Real mean) {
    return new RunningSum(mean, DoubleDouble.ONE, 0);
  }

  /** For p up to 1/2. */
  public static RunningSum binomial(long n, Real p) {
    return new RunningSum(p, DoubleDouble.of(n), -1);
  }

  /** For a chance of failure up to 0.9. */
  public static RunningSum negativeBinomial(DoubleDouble r, Real failure) {
    return new RunningSum(failure, r, 1);
  }

  private DoubleDouble logStart() {
    DoubleDouble negated = rate.doubleDouble().negate();
    return direction == 0 ? negated : DoubleDoubleMath.log1p(negated).multiply(count);
  }

  @Override
  public DoubleDouble cdf(long x, double accuracy) {
    if (x < 0) {
      return DoubleDouble.ZERO;
    }
    Bracket reached = new Bracket();
    run(Double.POSITIVE_INFINITY, (int) Math.min(x, MOST_TERMS - 1), reached);
    DoubleDouble sum = reached.at();
    // If the pass ended early, F(x) lies between its sum and 1.
    return reached.x() == x ? sum : sum.plusMinus(sum.complement().size());
  }

  @Override
  public void fill(long first, DoubleDouble[] entries) {
    DoubleDouble entry = DoubleDouble.ZERO;
    boolean settled = false;
    for (int i = 0; i < entries.length; i++) {
      if (!settled) {
        entry = cdf(first + i, 0);
        // Once the tail is negligible, every later F lies between this one and 1.
        double tail = entry.complement().size();
        settled = tail < 0x1p-80;
        entry = settled ? new DoubleDouble(1, 0, tail) : entry;
      }
      entries[i] = entry;
    }
  }

  @Override
  public long guess(double u) {
    Bracket bracket = new Bracket();
    return runPlainly(u, bracket) ? bracket.x() : Long.MAX_VALUE;
  }

  @Override
  public boolean locate(Bracket bracket) {
    // Plain doubles settle most draws while their error is this far below the accuracy.
    DoubleDouble rough = rate.rough();
    double stretch = direction == 0 ? 1 : Math.fma(8 * rough.hi(), rough.hi(), 1);
    double terms = rough.hi() * count.hi() * stretch + 4;
    boolean plain =
        bracket.accuracy() > 0x1p-60 * terms * terms && rough.isSharp() && count.isSharp();
    return plain ? runPlainly(bracket.u(), bracket) : run(bracket.u(), MOST_TERMS - 1, bracket);
  }

  /**
   * The high words of the rate and the count must be within 1.5 u. Then log f(0) is within 8 u, and
   * c within 5 u. A step adds 2.5 u in m + d i, and u each in 1 / (i + 1), three products and the
   * sum. For a Poisson law, log f(0) and c are the rate itself, and m is 1.
   */
  private boolean runPlainly(double target, Bracket bracket) {
    double chance = rate.rough().hi();
    double logStart =
        direction == 0
            ? -chance
            : chance < PlainMath.DEFECT_RANGE
                ? -chance * count.hi() * Math.fma(chance, PlainMath.log1pDefect(-chance), 1)
                : logStart().hi();
    double factor = direction < 0 ? chance / (1 - chance) : chance;
    double term = PlainMath.exp(logStart);
    double sum = term;
    double before = 0;
    double moved = count.hi();
    double change = 0;
    int x = 0;
    for (; sum <= target && x < MOST_TERMS - 1; x++) {
      term *= factor * RECIPROCALS[2 * x] * moved;
      change += direction;
      moved = count.hi() + change;
      before = sum;
      sum += term;
    }
    double roundings = direction == 0 ? (7 * x + 4 - 2 * logStart) : (13 * x + 4 - 8 * logStart);
    double radius = 0x1p-53 * roundings * sum;
    return bracket.set(x, new DoubleDouble(before, 0, radius), new DoubleDouble(sum, 0, radius));
  }

  /**
   * Sums until the target is passed, x is {@code last}, or the upper tail is negligible.
   *
   * <p>The low words are not normalized, and grow to at most 7 i u of the high ones. So step i
   * rounds by less than (64 i + 100) u² in all, and a sum of i terms by less than 2^-100 (i + 2)².
   */
  private boolean run(double target, int last, Bracket bracket) {
    DoubleDouble start = DoubleDoubleMath.exp(logStart());
    DoubleDouble chance = rate.doubleDouble();
    DoubleDouble factor = direction < 0 ? chance.divide(chance.complement()) : chance;
    double factorHi = factor.hi();
    double factorLo = factor.lo();
    double countHi = count.hi();
    double countLo = count.lo();
    double termHi = start.hi();
    double termLo = start.lo();
    double sumHi = termHi;
    double sumLo = termLo;
    double beforeHi = 0;
    double beforeLo = 0;
    int x = 0;
    for (; sumHi <= target && x < last && termHi > 0x1p-100 * sumHi; x++) {
      double reciprocal = RECIPROCALS[2 * x];
      double ratioHi = factorHi * reciprocal;
      double ratioLo =
          Math.fma(
              factorHi,
              RECIPROCALS[2 * x + 1],
              Math.fma(factorLo, reciprocal, Math.fma(factorHi, reciprocal, -ratioHi)));
      if (direction != 0) {
        double moved = countHi + direction * x;
        double movedLo = DoubleDouble.sumError(countHi, direction * x, moved) + countLo;
        double product = ratioHi * moved;
        ratioLo =
            Math.fma(
                ratioHi, movedLo, Math.fma(ratioLo, moved, Math.fma(ratioHi, moved, -product)));
        ratioHi = product;
      }
      double product = termHi * ratioHi;
      termLo =
          Math.fma(termLo, ratioHi, Math.fma(termHi, ratioLo, Math.fma(termHi, ratioHi, -product)));
      termHi = product;
      beforeHi = sumHi;
      beforeLo = sumLo;
      sumHi += termHi;
      sumLo += DoubleDouble.sumError(beforeHi, termHi, sumHi) + termLo;
    }
    double stepError = (factor.radius() + 0x1p-1000) / factorHi + count.radius() / countHi;
    double relative =
        1.01 * (start.radius() / start.hi() + x * stepError) + 0x1p-100 * (x + 2) * (x + 2);
    double radius =
        stepError >= 0 && stepError < 0x1p-40 ? sumHi * relative + 0x1p-1000 : Double.NaN;
    return bracket.set(
        x, DoubleDouble.sum(beforeHi, beforeLo, radius), DoubleDouble.sum(sumHi, sumLo, radius));
  }
}
