package dev.exactdraw.grammar;

import dev.exactdraw.real.Real;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The text of the calls that make several draws as one. */
public final class CompoundText {
  private static final Pattern START =
      Pattern.compile(
          "\\s*+(multinomial|shuffle|choose|weighted_choose)\\s*+\\(", Pattern.CASE_INSENSITIVE);
  private static final Signature MULTINOMIAL = Signature.of("multinomial", "n w…");
  private static final Signature SHUFFLE = Signature.of("shuffle", "n");
  private static final Signature CHOOSE = Signature.of("choose", "n k");

  private static final Signature WEIGHTED_CHOOSE = Signature.of("weighted_choose", "k w…");
  private static final List<Signature> ALL = List.of(MULTINOMIAL, SHUFFLE, CHOOSE, WEIGHTED_CHOOSE);

  private CompoundText() {}

  static List<String> names() {
    return ALL.stream().map(Signature::name).toList();
  }

  public static boolean matches(String text) {
    return START.matcher(text).lookingAt();
  }

  /** Passes the call's name and its arguments, in order, to {@code factory}. */
  public static <T> T parse(
      String text, Vocabulary vocabulary, BiFunction<String, Real[], T> factory) {
    Source source = new Source(text, vocabulary);
    Parser parser = new Parser(source);
    if (!(parser.parse() instanceof Syntax.Call call)
        || !matches(text)
        || !parser.holes().isEmpty()) {
      throw source.error(0, "expected %s, %s, %s or %s, with numbers".formatted(ALL.toArray()));
    }
    Signature signature =
        ALL.stream().filter(s -> s.name().equals(call.name())).findFirst().orElseThrow();
    @Nullable Syntax[] arranged = signature.arrange(call, source);
    Real[] arguments =
        Arrays.stream(arranged)
            .map(node -> source.number(Objects.requireNonNull(node), new Real[0]))
            .toArray(Real[]::new);
    return signature.located(call, arranged, source, () -> factory.apply(call.name(), arguments));
  }

  /** The text of a typical call. */
  public static String instance(String name) {
    return name
        + switch (name) {
          case "multinomial" -> "(100, 5, 3, 2)";
          case "shuffle" -> "(10)";
          case "choose" -> "(49, 6)";
          default -> "(2, 5, 1, 2.5, 8)";
        };
  }

  public static List<Usage> usages() {
    return List.of(
        new Usage(
            MULTINOMIAL.toString(), "a count per weight", "draw only; weights >= 0, not all 0"),
        new Usage(SHUFFLE.toString(), "an order of 0 ... n-1", "draw only; n <= 10^7"),
        new Usage(CHOOSE.toString(), "k of 0 ... n-1", "draw only; k <= n, k <= 10^7"),
        new Usage(
            WEIGHTED_CHOOSE.toString(),
            "k indexes from 0",
            "draw only; weights >= 0, k of them above 0"));
  }
}
