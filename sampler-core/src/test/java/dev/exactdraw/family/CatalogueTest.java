package dev.exactdraw.family;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.Distributions;
import dev.exactdraw.grammar.CompoundText;
import dev.exactdraw.grammar.Family;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What each family says about itself agrees with its file, its factory and the manual. */
class CatalogueTest {
  private static final Pattern ROW = Pattern.compile("(?m)^\\| `(\\w+\\([^`]*)` \\| ([^|]*) \\|");

  static Collection<String> names() {
    return Catalogue.BUILT_IN.byName().keySet();
  }

  @Test
  void everyFileIsOneListedFamily() throws Exception {
    List<Object> declared = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/main/java/dev/exactdraw/family"))) {
      for (Path file : files.toList()) {
        String name = file.getFileName().toString().replace(".java", "");
        if (!List.of("Catalogue", "package-info").contains(name)) {
          declared.add(Class.forName("dev.exactdraw.family." + name).getField("FAMILY").get(null));
        }
      }
    }
    assertThat(declared).containsExactlyInAnyOrderElementsOf(Catalogue.BUILT_IN.byName().values());
  }

  @ParameterizedTest
  @MethodSource("names")
  void aFamilyHasASupportExamplesAndAFactory(String name) {
    Family family = Catalogue.BUILT_IN.byName().get(name);
    assertThat(family.usage().support()).isNotBlank();
    assertThat(Stream.concat(family.examples().stream(), family.examplesOnBalls().stream()))
        .isNotEmpty()
        .allMatch(example -> example.startsWith(name + "("));
    String camelCase =
        Pattern.compile("_(.)").matcher(name).replaceAll(m -> m.group(1).toUpperCase(Locale.ROOT));
    assertThat(Distributions.class.getMethods()).extracting(Method::getName).contains(camelCase);
  }

  @Test
  void theManualGivesEachFamilyItsParametersAndTheirRanges() throws IOException {
    String page = Files.readString(Path.of("../docs/distributions.md"));
    assertThat(ROW.matcher(page).results().map(row -> row.group(1) + ": " + row.group(2)))
        .containsExactlyElementsOf(
            Catalogue.BUILT_IN.byName().values().stream()
                .map(Family::usage)
                .map(usage -> typeset(usage.signature() + ": " + usage.limits()))
                .toList());
    assertThat(CompoundText.usages())
        .allSatisfy(usage -> assertThat(page).contains("`" + typeset(usage.signature()) + "`"));
  }

  private static String typeset(String plain) {
    return plain.replace("<=", "≤").replace(">=", "≥").replace("...", "…");
  }
}
