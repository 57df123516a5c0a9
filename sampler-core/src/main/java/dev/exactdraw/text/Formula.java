package dev.exactdraw.text;

import dev.exactdraw.internal.Internal;
import dev.exactdraw.real.Real;
import java.io.Serializable;
import java.util.List;

/** A real expression with holes, such as {@code {r0} * 0.1}. */
@Internal
public final class Formula implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String text;
  private final transient List<String> names;
  private final transient Syntax expression;

  private Formula(String text) {
    Source source = new Source(text);
    Parser parser = new Parser(source);
    this.text = text;
    this.expression = source.requireNumber(parser.parse());
    this.names = parser.holes();
  }

  public static Formula parse(String text) {
    return new Formula(text);
  }

  /** The holes' distinct names, in order. */
  public List<String> names() {
    return names;
  }

  /** The number with one value for each of {@link #names}. */
  public Real bind(Real... values) {
    Source.requireValues(names, values);
    return new Source(text).number(expression, values);
  }

  private Object readResolve() {
    return parse(text);
  }

  @Override
  public String toString() {
    return text;
  }
}
