package dev.exactdraw.flink;

import dev.exactdraw.bits.Seed;
import dev.exactdraw.flink.state.KeyedRuns;
import dev.exactdraw.flink.state.StreamRefusedException;
import dev.exactdraw.model.Model;
import dev.exactdraw.model.Variables;
import java.util.Map;
import java.util.Objects;
import org.apache.flink.util.Collector;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link Model} for each key. Each record is one step, and supplies that step's columns; a
 * key's first record supplies those of {@code start} too.
 *
 * <pre>{@code
 * reports
 *     .keyBy(Report::town)
 *     .process(new ModelFunction<String, Report, String>(StreamSpec.of(seed, "seir"), model) {
 *       protected Map<String, ?> columnsOf(Report report) {
 *         return Map.of("population", report.population());
 *       }
 *
 *       protected void afterStep(
 *           Report report, Variables variables, Context context, Collector<String> out) {
 *         out.collect(report.town() + " " + variables.number("I"));
 *       }
 *     });
 * }</pre>
 *
 * <p>The variables and their streams' positions are managed keyed state. A restore under another
 * model, other params or another dt is refused; comments and spacing may change. Keys and the order
 * of records are as for any {@link SamplingProcessFunction}, but a model has no epochs.
 */
public abstract class ModelFunction<K, I, O> extends SamplingProcessFunction<K, I, O> {
  private static final long serialVersionUID = 1L;

  private final Model model;
  private transient @Nullable KeyedRuns runs;

  /** Takes a stream that no other operator uses. */
  protected ModelFunction(StreamSpec spec, Model model) {
    super(spec);
    this.model = model;
    model.program().checked();
  }

  /** A number or a text for each column that the model names. */
  protected abstract Map<String, ?> columnsOf(I record) throws Exception;

  /** Handles the result of the record's step. {@code variables} is valid until this returns. */
  protected abstract void afterStep(
      I record, Variables variables, Context context, Collector<O> out) throws Exception;

  /** The replicate that a key belongs to, which must never change. By default it is 0. */
  protected long replicateOf(K key) {
    return 0;
  }

  /** Drops the current key's state. Its next record would begin again, with the same draws. */
  protected final void endRun() {
    runs().clear();
  }

  @Override
  protected final void processElement(I record, Draws draws, Context context, Collector<O> out)
      throws Exception {
    StateDraws streams = (StateDraws) draws;
    K key = context.getCurrentKey();
    KeyedRuns.Step step = runs().step(streams.streamKey(key), replicateOf(key), columnsOf(record));
    streams.report(step.drawn().streams(), step.drawn().draws(), step.drawn().bits(), 0);
    afterStep(record, step.variables(), context, out);
  }

  @Override
  final void openMoreState(Mode mode) {
    if (mode.hasEpochs()) {
      throw new StreamRefusedException(
          "A model's run cannot be cut into epochs. To drop a key's state, call endRun().");
    }
    Seed seed = spec().readSeed();
    runs =
        new KeyedRuns(
            getRuntimeContext(), model, seed, spec().name(), spec().epsilon(), mode.label());
  }

  private KeyedRuns runs() {
    return Objects.requireNonNull(runs, "the function is not open");
  }
}
