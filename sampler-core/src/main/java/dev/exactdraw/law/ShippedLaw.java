package dev.exactdraw.law;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.grammar.Parsed;
import dev.exactdraw.grammar.Vocabulary;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * The serial form of a built-in law: its text.
 *
 * @param apart the laws at the text's question marks. They are a user's own, which have no text,
 *     and repeats of a long law, which would multiply its length.
 */
record ShippedLaw(String text, Vocabulary vocabulary, List<Distribution> apart)
    implements Serializable {
  private static final int LONG_TEXT = 1024;

  static ShippedLaw of(BuiltInLaw law) {
    Printer printer = new Printer();
    printer.print(law);
    return new ShippedLaw(printer.text.toString(), law.vocabulary, printer.apart);
  }

  private Object readResolve() {
    return Parsed.shipped(text, vocabulary, apart);
  }

  private static final class Printer {
    private final StringBuilder text = new StringBuilder();
    private final List<Distribution> apart = new ArrayList<>();
    private final Set<Distribution> longLaws = Collections.newSetFromMap(new IdentityHashMap<>());

    void print(BuiltInLaw law) {
      int start = text.length();
      String separator = law.name + "(";
      for (Object argument : law.arguments()) {
        text.append(separator);
        separator = ", ";
        if (argument instanceof BuiltInLaw part && !longLaws.contains(part)) {
          print(part);
        } else if (argument instanceof Distribution part) {
          text.append('?');
          apart.add(part);
        } else {
          text.append(argument);
        }
      }
      if (text.append(')').length() - start > LONG_TEXT) {
        longLaws.add(law);
      }
    }
  }
}
