package dev.exactdraw.compound;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.law.Weights;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.Real;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Weights in a tree of sums, of which one can be set to 0 in logarithmic time. Sums are made again
 * and never subtracted from, so what is left keeps its relative precision.
 */
final class WeightTree {
  /** A node with at most this many leaves keeps no ball. */
  private static final int RUN = 32;

  private final Real[] weights;
  private final boolean[] removed;

  /** Node i has the children 2i and 2i + 1, and weight j is node leaves + j. */
  private final int leaves;

  private final DoubleDouble[] sums;
  private final @Nullable Ball[] balls;

  WeightTree(Real[] weights) {
    this.weights = weights;
    removed = new boolean[weights.length];
    leaves = Math.max(RUN, Integer.highestOneBit(2 * weights.length - 1));
    sums = new DoubleDouble[2 * leaves];
    balls = new Ball[leaves / RUN];
    DoubleDouble[] quick =
        Weights.inRange(
            weights.length, i -> weights[i].doubleDouble(), (i, bits) -> weights[i].enclose(bits));
    System.arraycopy(quick, 0, sums, leaves, quick.length);
    Arrays.fill(sums, leaves + quick.length, sums.length, DoubleDouble.ZERO);
    for (int node = leaves - 1; node > 0; node--) {
      sums[node] = sums[2 * node].add(sums[2 * node + 1]);
    }
  }

  void remove(int index) {
    removed[index] = true;
    sums[leaves + index] = DoubleDouble.ZERO;
    for (int node = (leaves + index) / 2; node > 0; node /= 2) {
      sums[node] = sums[2 * node].add(sums[2 * node + 1]);
      if (node < balls.length) {
        balls[node] = null;
      }
    }
  }

  /** The categorical law of the weights, for one draw before the next removal. */
  Distribution law() {
    return new Left(this);
  }

  private Ball sum(int node, int precision) {
    if (node >= leaves) {
      int index = node - leaves;
      return index >= weights.length || removed[index]
          ? Ball.of(0, precision)
          : weights[index].enclose(precision);
    }
    Ball known = node < balls.length ? balls[node] : null;
    if (known == null || known.precision() < precision) {
      known = sum(2 * node, precision).add(sum(2 * node + 1, precision));
      if (node < balls.length) {
        Ball.checkInterruption();
        balls[node] = known;
      }
    }
    return known;
  }

  private static final class Left extends Distribution implements DoubleDoubleCdf {
    private static final long serialVersionUID = 1L;

    private final transient WeightTree tree;

    Left(WeightTree tree) {
      super(BigInteger.ZERO);
      this.tree = tree;
    }

    @Override
    public BigInteger last() {
      return BigInteger.valueOf(tree.weights.length - 1L);
    }

    @Override
    public Landmark landmark() {
      return new Landmark(BigInteger.ZERO, last());
    }

    @Override
    protected Ball encloseCdf(BigInteger x, int precision) {
      int work = precision + 16;
      int node = tree.leaves + x.intValueExact();
      Ball upTo = tree.sum(node, work);
      for (; node > 1; node /= 2) {
        upTo = node % 2 == 1 ? upTo.add(tree.sum(node - 1, work)) : upTo;
      }
      return upTo.divide(tree.sum(1, work));
    }

    @Override
    protected DoubleDoubleCdf createDoubleDoubleCdf() {
      return this;
    }

    @Override
    public DoubleDouble cdf(long x, double accuracy) {
      if (x < 0 || x >= tree.weights.length - 1) {
        return x < 0 ? DoubleDouble.ZERO : DoubleDouble.ONE;
      }
      int node = tree.leaves + (int) x;
      DoubleDouble upTo = tree.sums[node];
      for (; node > 1; node /= 2) {
        upTo = node % 2 == 1 ? upTo.add(tree.sums[node - 1]) : upTo;
      }
      return upTo.divide(tree.sums[1]);
    }

    @Override
    public long guess(double u) {
      double rest = u * tree.sums[1].hi();
      int node = 1;
      while (node < tree.leaves) {
        double left = tree.sums[2 * node].hi();
        node = rest < left ? 2 * node : 2 * node + 1;
        rest -= rest < left ? 0 : left;
      }
      return (long) node - tree.leaves;
    }

    @Override
    public String toString() {
      return "weighted_choose";
    }
  }
}
