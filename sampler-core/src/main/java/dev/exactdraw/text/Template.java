package dev.exactdraw.text;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.real.Real;
import java.io.Serializable;
import java.util.List;

/**
 * Distribution text with holes, parsed once and filled for each row: {@code poisson({count}/366)}
 * or {@code binomial(?, ?)}. A hole only ever takes a number, never more text.
 */
public final class Template implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String text;
  private final transient List<String> names;
  private final transient Recipe recipe;

  private Template(String text) {
    Source source = new Source(text);
    Parser parser = new Parser(source);
    this.text = text;
    this.recipe = new Recipe(source, parser.parse(), false);
    this.names = parser.holes();
  }

  /** Reads the text, and refuses whatever is wrong with it regardless of the holes. */
  public static Template parse(String text) {
    return new Template(text);
  }

  /** The holes' distinct names, in order. Each {@code ?} is its own: "?1", "?2" and so on. */
  public List<String> names() {
    return names;
  }

  /** The distribution with one value for each of {@link #names}. */
  public Distribution bind(Real... values) {
    Source.requireValues(names, values);
    Distribution distribution = recipe.bind(values);
    return values.length == 0 ? distribution : SharedDistributions.share(distribution);
  }

  private Object readResolve() {
    return parse(text);
  }

  @Override
  public String toString() {
    return text;
  }
}
