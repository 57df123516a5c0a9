package dev.exactdraw.real;

import dev.exactdraw.internal.Limits;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * What slow evaluation has found of an operation on {@link Real}s. The depth and the operations
 * count a rational part as one number, since that is how its text shows it.
 */
record Evaluation(@Nullable BigFraction rational, int depth, int operations, BallMemo balls) {
  static Evaluation of(Operation operation, Real left, Real right) {
    Ball.checkInterruption();
    BigFraction value = operation.simplify(left.rational(), right.rational());
    if (value != null && Rationals.bitLength(value) <= Limits.RATIONAL_BITS) {
      return new Evaluation(value, 0, 0, new BallMemo());
    }
    int depth = 0;
    int count = 0;
    for (Real operand : operation.isUnary() ? List.of(left) : List.of(left, right)) {
      if (operand.hasOperands()) {
        depth = Math.max(depth, operand.evaluation().depth());
        count += operand.evaluation().operations();
      }
    }
    return new Evaluation(null, depth + 1, Math.min(count, Limits.OPERATIONS) + 1, new BallMemo());
  }
}
