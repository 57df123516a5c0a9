package dev.exactdraw.flink;

import java.io.Serializable;
import java.util.Comparator;
import java.util.function.Function;

/**
 * Orders the records of one key that have the same timestamp. It may call two records equal only if
 * they are the same in every field; any other tie fails the job, since arrival would decide it.
 */
@FunctionalInterface
public interface TieBreaker<I> extends Comparator<I>, Serializable {
  /** Orders records by a field, such as a sequence number: {@code TieBreaker.by(Order::id)}. */
  static <I, F extends Comparable<? super F>> TieBreaker<I> by(Field<I, F> field) {
    return (first, second) -> field.apply(first).compareTo(field.apply(second));
  }

  /** Reads a field of a record. */
  @FunctionalInterface
  interface Field<I, F> extends Function<I, F>, Serializable {}
}
