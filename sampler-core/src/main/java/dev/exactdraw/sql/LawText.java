package dev.exactdraw.sql;

import dev.exactdraw.family.Catalogue;
import dev.exactdraw.grammar.Parsed;
import dev.exactdraw.real.Real;
import dev.exactdraw.text.Template;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code exact_law}: puts numbers into a template. It leaves their ranges to the function that
 * draws, which knows the row's key and may keep the error as a row.
 */
final class LawText implements RowFunction {
  private @Nullable String lastTemplate;
  private String[] pieces = {};

  static void check(List<SqlArgument> arguments) {
    if (arguments.isEmpty()) {
      throw new IllegalArgumentException("It takes a template, and a number for each '?' in it.");
    }
    arguments.get(0).requireText("Argument 1, the template,");
    for (int i = 1; i < arguments.size(); i++) {
      SqlArgument argument = arguments.get(i);
      String hint =
          argument.type() == SqlType.FLOAT
              ? "Cast it to DECIMAL, or to DOUBLE, which reads the FLOAT 0.1 as 0.10000000149011612"
              : "Cast it, for example with CAST(x AS DOUBLE)";
      argument.require(
          "Argument " + (i + 1),
          "an integer, a DECIMAL or a DOUBLE. " + hint,
          SqlType.INTEGER,
          SqlType.DECIMAL,
          SqlType.DOUBLE);
    }
    String template = arguments.get(0).constantText();
    if (template != null) {
      split(template, arguments.size() - 1);
    }
  }

  @Override
  public Object apply(Object[] arguments) {
    String template = (String) arguments[0];
    if (!template.equals(lastTemplate) || pieces.length != arguments.length) {
      try {
        pieces = split(template, arguments.length - 1);
      } catch (IllegalArgumentException e) {
        throw Messages.failure("exact_law: " + e.getMessage(), e);
      }
      lastTemplate = template;
    }
    StringBuilder text = new StringBuilder(pieces[0]);
    for (int i = 1; i < pieces.length; i++) {
      text.append(spell(arguments[i])).append(pieces[i]);
    }
    return text.toString();
  }

  /** The text around the holes. */
  private static String[] split(String template, int numbers) {
    try {
      // Parsing makes sure that each hole stands where a number may, as it does not in "1?".
      int holes = Template.parse(template).names().size();
      List<String> pieces = new ArrayList<>();
      int start = 0;
      for (int place : Parsed.holePlaces(template, Catalogue.BUILT_IN)) {
        if (template.charAt(place) == '{') {
          throw new IllegalArgumentException("Write each parameter as '?', not as {name}.");
        }
        pieces.add(template.substring(start, place));
        start = place + 1;
      }
      pieces.add(template.substring(start));
      if (holes != numbers) {
        throw new IllegalArgumentException(
            "It needs one number for each '?', so " + holes + ", but got " + numbers + ".");
      }
      return pieces.toArray(String[]::new);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(Messages.ofLaw(template, e), e);
    }
  }

  private static String spell(Object number) {
    if (number instanceof Double real) {
      if (Double.isFinite(real)) {
        return spell(Real.of(real).toDecimal().orElseThrow());
      }
      return real.isNaN() ? "NaN" : real > 0 ? "inf" : "-inf";
    }
    String digits = number instanceof BigDecimal decimal ? digits(decimal) : number.toString();
    // A power binds tighter than a leading minus.
    return digits.startsWith("-") ? "(" + digits + ")" : digits;
  }

  /** A column's scale is padding: it must not change the digits of a step, or a cache's key. */
  private static String digits(BigDecimal decimal) {
    BigDecimal bare = decimal.stripTrailingZeros();
    boolean shortInteger = bare.scale() < 0 && bare.scale() > -ResultType.PRECISION;
    return shortInteger ? bare.toPlainString() : bare.toString();
  }
}
