package dev.exactdraw;

import dev.exactdraw.family.Parameter;
import dev.exactdraw.real.Real;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** A multinomial draw: one binomial for each category but the last, until nothing is left. */
final class Multinomial implements CompoundDraw {
  private final BigInteger n;
  private final Real[] shares;

  private Multinomial(BigInteger n, Real[] shares) {
    this.n = n;
    this.shares = shares;
  }

  /** Works out every share first, so that a refusal comes before any draw. */
  static Multinomial of(Real n, Real[] weights) {
    BigInteger count = Parameter.of("multinomial", "n", n).count();
    Parameter.requireWeights("multinomial", weights);
    Real[] shares = new Real[weights.length];
    // Sums of runs that double in length keep the expression for each remainder shallow.
    List<Real> runs = new ArrayList<>();
    List<Real> totals = new ArrayList<>(List.of(Real.of(0)));
    for (int i = weights.length - 1, seen = 1; i >= 0; i--, seen++) {
      Real rest = totals.get(totals.size() - 1);
      boolean zero = weights[i].signum() == 0;
      shares[i] =
          zero || rest.signum() == 0
              ? Real.of(zero ? 0 : 1)
              : weights[i].divide(weights[i].add(rest));
      Real run = weights[i];
      for (int merges = Integer.numberOfTrailingZeros(seen); merges > 0; merges--) {
        run = run.add(runs.remove(runs.size() - 1));
        totals.remove(totals.size() - 1);
      }
      runs.add(run);
      totals.add(run.add(totals.get(totals.size() - 1)));
      Parameter.of("multinomial", "w" + i, shares[i]).probability();
    }
    return new Multinomial(count, shares);
  }

  @Override
  public List<BigInteger> draw(VariateSource source) {
    List<BigInteger> counts = new ArrayList<>(shares.length);
    BigInteger left = n;
    for (int i = 0; i < shares.length - 1; i++) {
      BigInteger count =
          left.signum() == 0
              ? left
              : source.drawBig(Distributions.binomial(Real.of(left), shares[i]));
      counts.add(count);
      left = left.subtract(count);
    }
    counts.add(left);
    return counts;
  }
}
