package dev.exactdraw.sql;

import dev.exactdraw.SamplerState;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.keyed.KeyedSampler;
import dev.exactdraw.real.Real;
import dev.exactdraw.step.StreamPosition;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Continues each key's stream from row to row, with the state that an engine stores for it. */
@Internal
public final class RowStreams {
  /** The column that {@link Outcome#number} goes to. */
  public static final String NUMBER_COLUMN = "draw_number";

  /** The column that {@link Outcome#value} goes to. */
  public static final String VALUE_COLUMN = "draw_value";

  /** The column that {@link Outcome#error} goes to. */
  public static final String ERROR_COLUMN = "draw_error";

  /** The columns that are added to each row, in order. */
  public static final List<String> COLUMNS = List.of(NUMBER_COLUMN, VALUE_COLUMN, ERROR_COLUMN);

  /**
   * What a row gets.
   *
   * @param number the key's draw number from 0, unless the request was refused
   * @param value as {@link ResultType} says, unless there is an error
   */
  public record Outcome(@Nullable Long number, @Nullable Object value, @Nullable String error) {
    /** For a row whose key or distribution is NULL. */
    public static final Outcome NONE = new Outcome(null, null, null);

    /** For a request that leaves its stream as it was. */
    public static Outcome refused(String error) {
      return new Outcome(null, null, error);
    }

    /** As {@link #refused(String)}, naming the row's key. */
    public static Outcome refused(Key key, String cause) {
      return refused(Messages.ofKey(key, cause));
    }
  }

  private final KeyedSampler sampler;
  private final ResultType type;
  private final LawReader laws;

  /** For one thread. See {@link ResultType#check} for {@code formOf}. */
  public RowStreams(
      Seed seed,
      String stream,
      BigDecimal epsilon,
      ResultType type,
      Function<ResultType, String> formOf) {
    this.sampler = new KeyedSampler(seed, stream, epsilon);
    this.type = type;
    this.laws = new LawReader(type, formOf);
  }

  /** Checks an epsilon, and reads it as the decimal that people see. */
  public static BigDecimal epsilon(double epsilon) {
    return KeyedSampler.checkedEpsilon(Real.of(epsilon).toDecimal().orElseThrow());
  }

  /**
   * Opens a key's stream where {@link Cursor#state} left it, or at its start for null.
   *
   * @throws IllegalArgumentException if the state is of another seed, stream name or epsilon
   */
  public Cursor open(Key key, byte @Nullable [] state) {
    if (state == null) {
      return new Cursor(key, sampler.start(key));
    }
    try {
      return new Cursor(key, sampler.restore(key, SamplerState.fromBytes(state)));
    } catch (IllegalArgumentException e) {
      throw Messages.failure(
          "The stored stream of key " + key + " cannot go on in this query: " + e.getMessage(), e);
    }
  }

  /** One key's place in its stream. */
  public final class Cursor {
    private final Key key;
    private final StreamPosition position;

    private Cursor(Key key, StreamPosition position) {
      this.key = key;
      this.position = position;
    }

    /** Draws for one row. A value that does not fit its type still takes its draw number. */
    public Outcome draw(String text) {
      Distribution law;
      try {
        law = laws.read(text);
      } catch (IllegalArgumentException e) {
        return Outcome.refused(Messages.ofRow(key, text, e));
      }
      long number = position.draws();
      sampler.attach(position);
      try {
        return new Outcome(number, type.draw(sampler, law), null);
      } catch (CancellationException e) {
        throw e;
      } catch (IllegalArgumentException | IllegalStateException | ArithmeticException e) {
        Long taken = position.draws() > number ? number : null;
        return new Outcome(taken, null, Messages.ofRow(key, text, e));
      }
    }

    /** The versioned bytes to store. Store them after an error too: it may have used bits. */
    public byte[] state() {
      return sampler.save(position).toBytes();
    }
  }
}
