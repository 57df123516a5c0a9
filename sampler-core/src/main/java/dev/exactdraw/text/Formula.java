package dev.exactdraw.text;

import dev.exactdraw.family.Catalogue;
import dev.exactdraw.grammar.Parsed;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.real.Real;
import java.io.Serializable;
import java.util.List;

/** A real expression with holes, such as {@code {r0} * 0.1}. */
@Internal
public final class Formula implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String text;
  private final transient Parsed<Real> parsed;

  private Formula(String text) {
    this.text = text;
    this.parsed = Parsed.number(text, Catalogue.BUILT_IN);
  }

  public static Formula parse(String text) {
    return new Formula(text);
  }

  /** The holes' distinct names, in order. */
  public List<String> names() {
    return parsed.names();
  }

  /** The number with one value for each of {@link #names}. */
  public Real bind(Real... values) {
    return parsed.bind(values);
  }

  private Object readResolve() {
    return parse(text);
  }

  @Override
  public String toString() {
    return text;
  }
}
