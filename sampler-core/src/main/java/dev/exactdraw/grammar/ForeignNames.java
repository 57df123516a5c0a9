package dev.exactdraw.grammar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** What NumPy, SciPy, R and Commons call our laws and parameters. It is read only for a message. */
final class ForeignNames {
  private static final String ANY_LAW = "*";

  /** From a law's name, or that and a parameter's, to our name or to advice. */
  private static final Map<String, String> ANSWERS = read();

  private ForeignNames() {}

  private static Map<String, String> read() {
    Map<String, String> answers = new LinkedHashMap<>();
    try (InputStream in =
        Objects.requireNonNull(ForeignNames.class.getResourceAsStream("foreign-names.txt"))) {
      String law = "";
      for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
        if (line.isBlank() || line.startsWith("#")) {
          continue;
        }
        String[] sides = line.strip().split("\\s*<-\\s*", 2);
        boolean isParameter = line.startsWith(" ");
        law = isParameter ? law : sides[0];
        for (String name : sides[1].split(" ", -1)) {
          answers.put(isParameter ? law + " " + name : name, sides[0]);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return answers;
  }

  static List<String> laws() {
    return ANSWERS.keySet().stream().filter(name -> name.matches("[a-z0-9]{5,}")).toList();
  }

  /** R puts a letter before a law's name, and Commons a word after it. */
  static Optional<String> ofLaw(String typed, Vocabulary vocabulary) {
    String name = typed.replace("_", "").replaceFirst("(distribution|sampler)$", "");
    return Stream.of(name, name.replaceFirst("^[rdpq]", ""))
        .flatMap(
            bare ->
                Stream.concat(
                    Stream.ofNullable(bare.isEmpty() ? null : ANSWERS.get(bare)),
                    vocabulary.byName().keySet().stream()
                        .filter(ours -> ours.replace("_", "").equals(bare))))
        .findFirst()
        .map(
            answer -> {
              Family family = vocabulary.byName().get(answer);
              return family == null
                  ? answer
                  : "it is called '%s' here: %s%s"
                      .formatted(
                          answer,
                          family.signature(),
                          find(answer, "!").map(". "::concat).orElse(""));
            });
  }

  static Optional<String> ofParameter(String law, String typed) {
    String name = typed.replace("_", "");
    return find(law, name)
        .or(() -> find(ANY_LAW, name))
        .map(answer -> answer.contains(" ") ? answer : "it is called '" + answer + "' here");
  }

  /** A warning about parameters of two forms in one call. */
  static Optional<String> ofMix(String law) {
    return find(law, "&");
  }

  /** Advice on too many arguments. */
  static Optional<String> ofSurplus(String law) {
    return find(law, "+");
  }

  private static Optional<String> find(String law, String name) {
    return Optional.ofNullable(ANSWERS.get(law + " " + name));
  }
}
