package dev.exactdraw.model.run;

import dev.exactdraw.compound.Multinomial;
import dev.exactdraw.grammar.TextException;
import dev.exactdraw.model.value.Rounding;
import dev.exactdraw.model.value.Value;
import dev.exactdraw.real.PrecisionLimitException;
import dev.exactdraw.real.Real;
import java.math.BigInteger;
import java.util.List;

/** A checked assignment. */
public sealed interface Action {
  void run(Frame frame);

  /** {@code name = expression}. */
  record Assign(int at, int slot, Node value) implements Action {
    @Override
    public void run(Frame frame) {
      frame.begin(slot);
      try {
        frame.set(slot, Rounding.stored(value.evaluate(frame)));
      } catch (IllegalArgumentException e) {
        throw TextException.at(at, e);
      }
    }
  }

  /** {@code a, b = multinomial(n, wa, wb)}. */
  record Split(int at, List<Integer> slots, Node count, List<Node> weights) implements Action {
    @Override
    public void run(Frame frame) {
      frame.begin(slots.get(0));
      try {
        List<BigInteger> counts = law(frame).draw(frame.stream()::drawBig);
        for (int i = 0; i < slots.size(); i++) {
          frame.set(slots.get(i), Value.of(counts.get(i)));
        }
      } catch (IllegalArgumentException | PrecisionLimitException e) {
        throw TextException.at(at, e);
      }
    }

    public Multinomial law(Frame frame) {
      Real items = count.evaluate(frame).real();
      Real[] shares = new Real[weights.size()];
      for (int i = 0; i < shares.length; i++) {
        shares[i] = weights.get(i).evaluate(frame).real();
      }
      return Multinomial.of(items, shares);
    }
  }
}
