package dev.exactdraw.model.reaction;

import dev.exactdraw.family.Geometric;
import dev.exactdraw.grammar.TextException;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.internal.Limits;
import dev.exactdraw.keyed.KeyedSampler;
import dev.exactdraw.model.run.Frame;
import dev.exactdraw.model.value.Value;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.PrecisionLimitException;
import dev.exactdraw.real.Real;
import java.math.BigDecimal;
import java.util.List;

/**
 * Runs reactions for a span, by the algorithm of docs/model-format.md. Each decision and each draw
 * is tried on the rough rates, and made on the exact ones if those do not prove it.
 */
public final class Reactor {
  /** A raised ceiling is at least 2 to this power times the total. */
  private static final int HEADROOM_BITS = 3;

  private static final int INTERRUPTION_MASK = 1023;

  private final Counts counts;
  private final Rates rates;
  private final Clock clock = new Clock();
  private final IdleTicks idleTicks = new IdleTicks();

  /** Takes at least one reaction. It serves one model, on one thread. */
  public Reactor(List<Reaction> reactions) {
    counts = new Counts(reactions);
    rates = new Rates(reactions, counts);
  }

  public void runSpan(Frame frame) {
    counts.load(frame);
    rates.startSpan();
    clock.startSpan();
    if (rates.total() == 0) {
      return;
    }
    frame.beginReaction();
    KeyedSampler stream = frame.stream();
    try {
      for (int events = 0; rates.total() != 0 && reachesAnEvent(stream, frame); events++) {
        if ((events & INTERRUPTION_MASK) == 0) {
          Ball.checkInterruption();
        }
        if (events == Limits.EVENTS) {
          throw new TextException(
              rates.busiest().at(),
              "the reactions are past the limit of %s events in one step. If the counts are meant to be this large, take a smaller dt"
                  .formatted(Limits.EVENTS));
        }
        long event = stream.tryDraw(rates);
        rates.apply((int) (event >= 0 ? event : stream.draw(rates.exactLaw())));
      }
    } catch (TextException e) {
      throw e;
    } catch (IllegalArgumentException | PrecisionLimitException e) {
      throw new TextException(
          rates.busiest().at(),
          "the rates, which add up to %s, are too large for one step: %s"
              .formatted(Excerpt.of(Value.of(rates.exactTotal())), e.getMessage()));
    } finally {
      counts.frame();
    }
  }

  private boolean reachesAnEvent(KeyedSampler stream, Frame frame) {
    double total = rates.total();
    double error = rates.totalError();
    // Twice the error covers the roundings here too.
    double doubt = 0x1p-52 * (error + 1) * total;
    if (!(total + doubt < clock.roughCeiling())) {
      raiseIfNeeded(total - doubt, total + doubt, frame);
    }
    long idle = stream.tryDraw(idleTicks.at(total / clock.roughCeiling(), error));
    if (idle >= 0) {
      return clock.pass(idle);
    }
    Real chance = Real.of(rates.exactTotal()).divide(Real.of(clock.ceiling()));
    return clock.pass(stream.drawBig(Geometric.of(chance)));
  }

  /** The total lies strictly between the two bounds, unless they are NaN. */
  private void raiseIfNeeded(double least, double most, Frame frame) {
    if (least > clock.roughCeiling() && Math.getExponent(least) == Math.getExponent(most)) {
      clock.raise(Math.getExponent(most) + 1 + HEADROOM_BITS, frame);
      return;
    }
    BigDecimal total = rates.exactTotal();
    if (total.compareTo(clock.ceiling()) > 0) {
      clock.raise(Clock.ceilLg(total) + HEADROOM_BITS, frame);
    }
  }
}
