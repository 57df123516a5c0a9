package dev.exactdraw.grammar;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.real.Real;
import java.util.List;
import java.util.function.Function;

/** A checked text, which gives a number or a law once its holes are filled. */
public final class Parsed<T> {
  private final List<String> names;
  private final Function<Real[], T> filler;

  private Parsed(List<String> names, Function<Real[], T> filler) {
    this.names = names;
    this.filler = filler;
  }

  public static Parsed<Real> number(String text, Vocabulary vocabulary) {
    Source source = new Source(text, vocabulary);
    Parser parser = new Parser(source);
    Syntax expression = source.requireNumber(parser.parse());
    return new Parsed<>(parser.holes(), values -> source.number(expression, values));
  }

  public static Parsed<Distribution> law(String text, Vocabulary vocabulary) {
    Source source = new Source(text, vocabulary);
    Parser parser = new Parser(source);
    Recipe recipe = new Recipe(source, parser.parse(), false, List.of());
    return new Parsed<>(parser.holes(), recipe::bind);
  }

  /**
   * Reads a law's serial form, with the laws {@code apart} in its holes. Java can make a law whose
   * text is past the limits on length, so those do not apply.
   */
  public static Distribution shipped(String text, Vocabulary vocabulary, List<Distribution> apart) {
    Source source = new Source(text, vocabulary);
    return new Recipe(source, new Parser(source).parseAnyLength(), false, apart).bind(new Real[0]);
  }

  /** Where each hole of a text starts. A brace or a question mark within a label is no hole. */
  public static List<Integer> holePlaces(String text, Vocabulary vocabulary) {
    Parser parser = new Parser(new Source(text, vocabulary));
    parser.parse();
    return parser.holePlaces();
  }

  /** The holes' distinct names, in order. */
  public List<String> names() {
    return names;
  }

  /** Takes one value for each of {@link #names}. */
  public T bind(Real[] values) {
    if (values.length != names.size()) {
      throw new IllegalArgumentException(
          "the template needs %s values, for %s, but was given %s"
              .formatted(names.size(), Excerpt.of(names), values.length));
    }
    return filler.apply(values);
  }
}
