package dev.exactdraw.model;

import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.keyed.KeyedSampler;
import dev.exactdraw.model.program.Definition;
import dev.exactdraw.model.program.Machine;
import dev.exactdraw.model.program.Program;
import dev.exactdraw.model.syntax.ModelText;
import java.io.IOException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;

/**
 * A checked model file.
 *
 * <pre>{@code
 * Model model = Model.read(Path.of("seir.model")).withParam("beta", "0.25");
 * ModelRun run = model.start(Seed.of(1), "default", Key.of("Alder"), 0, Map.of("population", 2000));
 * run.step();
 * BigDecimal infected = run.number("I");
 * }</pre>
 *
 * <p>Models are immutable, thread-safe and serializable. A mistake throws {@link
 * IllegalArgumentException} with its line and a mark under the place. One in a constant, such as a
 * probability of 2, is thrown by {@link #start}, since setting a param may still mend it.
 */
public final class Model implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Definition definition;
  private final transient Program program;

  private Model(Definition definition) {
    this.definition = definition;
    this.program = definition.compile();
  }

  public static Model parse(String text) {
    return new Model(Definition.of(ModelText.of("the model", text)));
  }

  /** Reads a file in UTF-8 or UTF-16. */
  public static Model read(Path file) throws IOException {
    return new Model(Definition.of(ModelText.read(file)));
  }

  /** This model with another value for a param, such as {@code 0.25} or {@code 2/3}. */
  public Model withParam(String name, String value) {
    return new Model(definition.withParam(name, value));
  }

  /** This model with another length of a step than 1, such as {@code 0.5} or {@code 1/12}. */
  public Model withDt(String dt) {
    return new Model(definition.withDt(dt));
  }

  /**
   * Runs the {@code start} section for one row.
   *
   * @param columns a value for each column that the model names: a number, or a text
   */
  public ModelRun start(Seed seed, String stream, Key key, long replicate, Map<String, ?> columns) {
    return start(seed, stream, BigDecimal.ZERO, key, replicate, columns);
  }

  /** The same, with an ε from 0 to 1. */
  public ModelRun start(
      Seed seed,
      String stream,
      BigDecimal epsilon,
      Key key,
      long replicate,
      Map<String, ?> columns) {
    if (replicate < 0) {
      throw new IllegalArgumentException("replicate must be at least 0, but is " + replicate);
    }
    Machine machine =
        new Machine(
            program,
            Objects.requireNonNull(seed, "seed"),
            Objects.requireNonNull(stream, "stream"),
            KeyedSampler.checkedEpsilon(epsilon));
    return new ModelRun(program, machine, Objects.requireNonNull(key, "key"), replicate, columns);
  }

  @Internal
  public Definition definition() {
    return definition;
  }

  @Internal
  public Program program() {
    return program;
  }

  private Object readResolve() {
    return new Model(definition);
  }

  /** The text, as it was written. */
  @Override
  public String toString() {
    return definition.text().text();
  }
}
