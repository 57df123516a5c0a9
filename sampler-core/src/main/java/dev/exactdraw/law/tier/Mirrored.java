package dev.exactdraw.law.tier;

import dev.exactdraw.distribution.Bracket;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.real.DoubleDouble;

/** The tier of n − Y, from that of Y. */
public record Mirrored(long n, DoubleDoubleCdf inner) implements DoubleDoubleCdf {
  @Override
  public DoubleDouble cdf(long x, double accuracy) {
    return x < 0 ? DoubleDouble.ZERO : inner.cdf(n - x - 1, accuracy).complement();
  }

  @Override
  public long guess(double u) {
    return n - inner.guess(1 - u);
  }

  @Override
  public boolean locate(Bracket bracket) {
    bracket.aim(bracket.target().complement(), bracket.accuracy());
    return inner.locate(bracket)
        && bracket.set(n - bracket.x(), bracket.at().complement(), bracket.below().complement());
  }
}
