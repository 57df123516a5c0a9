package dev.exactdraw.law;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.grammar.Vocabulary;
import dev.exactdraw.grid.Grid;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A law of a built-in family, whose text is the family's name and its arguments. */
public abstract class BuiltInLaw extends Distribution {
  private static final long serialVersionUID = 1L;

  /** Bits added for the roundings of a closed formula. */
  protected static final int GUARD = 16;

  final String name;
  final Vocabulary vocabulary;

  BuiltInLaw(Family family, @Nullable BigInteger lowerBound, Grid grid) {
    super(grid, lowerBound);
    this.name = family.name();
    this.vocabulary = family.vocabulary();
  }

  /** What the text shows between its brackets: numbers, laws, and {@link Named} ones. */
  protected abstract List<?> arguments();

  /** Checkpoints and manifests store this text and compare it, so it must never change. */
  @Override
  public final String toString() {
    return arguments().stream()
        .map(String::valueOf)
        .collect(Collectors.joining(", ", name + "(", ")"));
  }

  protected final Object writeReplace() {
    return ShippedLaw.of(this);
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw notText();
  }

  private void readObjectNoData() throws InvalidObjectException {
    throw notText();
  }

  private static InvalidObjectException notText() {
    return new InvalidObjectException(
        "this law was serialized by another release of exactdraw. Serialization only ships a law"
            + " inside a job: store its toString(), and read that with Distributions.parse");
  }
}
