package dev.exactdraw.model.reaction;

import dev.exactdraw.grammar.TextException;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.model.run.Frame;
import dev.exactdraw.model.run.Node;
import dev.exactdraw.model.value.Arithmetic;
import dev.exactdraw.model.value.Rounding;
import dev.exactdraw.model.value.Value;
import java.util.List;

/**
 * A checked reaction.
 *
 * @param at where it starts in the text
 * @param needs its left side
 * @param changes its right side less its left, with no zeros
 */
public record Reaction(int at, List<Amount> needs, List<Amount> changes, int rateAt, Node rate) {
  /** So many of a variable. */
  public record Amount(int slot, Value count) {}

  boolean isPossible(Frame frame) {
    for (int i = 0; i < needs.size(); i++) {
      Amount need = needs.get(i);
      long there = frame.variable(need.slot()).smallCount();
      if (there >= 0
          ? there < need.count().smallCount()
          : Arithmetic.compare(frame.variable(need.slot()), need.count()) < 0) {
        return false;
      }
    }
    return true;
  }

  /** The rate as the definition has it. */
  public Value exactRate(Frame frame) {
    return isPossible(frame) ? checked(rateAt, rate, frame) : Value.ZERO;
  }

  /** Rounds a rate, and refuses a negative one. */
  public static Value checked(int at, Node rate, Frame frame) {
    frame.beginReaction();
    try {
      Value rounded = Rounding.stored(rate.evaluate(frame));
      if (rounded.signum() < 0) {
        throw new TextException(at, "a rate must be at least 0, but is " + Excerpt.of(rounded));
      }
      return rounded;
    } catch (IllegalArgumentException e) {
      throw TextException.at(at, e);
    }
  }

  void apply(Frame frame) {
    for (int i = 0; i < changes.size(); i++) {
      Amount change = changes.get(i);
      Value count = Arithmetic.add(frame.variable(change.slot()), change.count());
      frame.set(change.slot(), Rounding.stored(count));
    }
  }
}
