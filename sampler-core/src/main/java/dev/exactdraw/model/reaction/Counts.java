package dev.exactdraw.model.reaction;

import dev.exactdraw.model.run.Frame;
import dev.exactdraw.model.value.Arithmetic;
import dev.exactdraw.model.value.Rounding;
import dev.exactdraw.model.value.Value;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The variables of the reactions, in words for the length of a span. */
final class Counts {
  /** A greater count is held as this. No span has events enough to use it up, or to overflow it. */
  private static final long MOST = 1L << 62;

  private final int[] slots;
  private final long[] now;

  /** What {@link #now} was when the frame last had it. */
  private final long[] inFrame;

  private Frame frame = new Frame(0);

  Counts(List<Reaction> reactions) {
    slots =
        reactions.stream()
            .flatMap(
                reaction -> Stream.concat(reaction.needs().stream(), reaction.changes().stream()))
            .mapToInt(Reaction.Amount::slot)
            .distinct()
            .toArray();
    now = new long[Arrays.stream(slots).max().orElse(0) + 1];
    inFrame = new long[now.length];
  }

  /**
   * The amounts as pairs of a slot and a count; at least two, which saves most reactions a loop.
   */
  static long[] pairs(List<Reaction.Amount> amounts) {
    long[] pairs =
        amounts.stream()
            .flatMapToLong(amount -> LongStream.of(amount.slot(), amount.count()))
            .toArray();
    return Arrays.copyOf(pairs, Math.max(4, pairs.length));
  }

  /** The frame's counts must be whole numbers from 0. */
  void load(Frame loaded) {
    frame = loaded;
    for (int slot : slots) {
      Value count = frame.variable(slot);
      now[slot] =
          count.smallCount() >= 0
              ? count.smallCount()
              : count.toInteger().orElseThrow().min(BigInteger.valueOf(MOST)).longValue();
      inFrame[slot] = now[slot];
    }
  }

  /** The count, if it is below 2^53. */
  long get(int slot) {
    return now[slot];
  }

  boolean has(long[] pairs) {
    long lacking = (now[(int) pairs[0]] - pairs[1]) | (now[(int) pairs[2]] - pairs[3]);
    for (int i = 4; i < pairs.length; i += 2) {
      lacking |= now[(int) pairs[i]] - pairs[i + 1];
    }
    return lacking >= 0;
  }

  void add(long[] pairs) {
    now[(int) pairs[0]] += pairs[1];
    now[(int) pairs[2]] += pairs[3];
    for (int i = 4; i < pairs.length; i += 2) {
      now[(int) pairs[i]] += pairs[i + 1];
    }
  }

  /** The frame, brought up to date, for exact work. */
  Frame frame() {
    for (int slot : slots) {
      if (now[slot] != inFrame[slot]) {
        Value change = Value.of(now[slot] - inFrame[slot]);
        frame.set(slot, Rounding.stored(Arithmetic.add(frame.variable(slot), change)));
        inFrame[slot] = now[slot];
      }
    }
    frame.beginReaction();
    return frame;
  }
}
