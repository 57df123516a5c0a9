package dev.exactdraw.text;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.family.Catalogue;
import dev.exactdraw.grammar.Parsed;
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
  private final transient Parsed<Distribution> parsed;

  private Template(String text) {
    this.text = text;
    this.parsed = Parsed.law(text, Catalogue.BUILT_IN);
  }

  /** Reads the text, and refuses whatever is wrong with it regardless of the holes. */
  public static Template parse(String text) {
    return new Template(text);
  }

  /** The holes' distinct names, in order. Each {@code ?} is its own: "?1", "?2" and so on. */
  public List<String> names() {
    return parsed.names();
  }

  /** The distribution with one value for each of {@link #names}. */
  public Distribution bind(Real... values) {
    Distribution distribution = parsed.bind(values);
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
