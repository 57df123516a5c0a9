package dev.exactdraw.model.reaction;

import dev.exactdraw.grammar.TextException;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.model.run.Frame;
import dev.exactdraw.model.run.Node;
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
  public record Amount(int slot, long count) {}

  /** Rounds a rate, and refuses a negative one. */
  public static Value checked(int at, Node rate, Frame frame) {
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
}
