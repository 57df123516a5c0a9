package dev.exactdraw;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the README and docs/ true to the code. */
class ManualTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern CODE =
      Pattern.compile("```(?:java|sql|scala)\n(.*?)```", Pattern.DOTALL);
  private static final Pattern LINK = Pattern.compile("]\\(([^):#]*)(?:#([^)]*))?\\)");

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md")), docs.filter(Files::isRegularFile).sorted())
          .toList();
    }
  }

  @Test
  void everyBlockOfCodeIsInACompiledFile() throws IOException {
    StringBuilder sources = new StringBuilder();
    try (Stream<Path> files = Files.walk(ROOT)) {
      for (Path file :
          files.filter(path -> path.toString().matches(".*/src/.*\\.(java|scala)")).toList()) {
        sources.append(essence(Files.readString(file)));
      }
    }
    List<String> blocks = new ArrayList<>();
    for (Path page : pages()) {
      CODE.matcher(Files.readString(page)).results().forEach(block -> blocks.add(block.group(1)));
    }
    assertThat(blocks)
        .isNotEmpty()
        .filteredOn(block -> sources.indexOf(essence(block)) < 0)
        .isEmpty();
  }

  private static String essence(String code) {
    return code.replaceAll("(?m)^import .*$", "").replaceAll("\\s", "");
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    for (java.util.regex.MatchResult link :
        LINK.matcher(Files.readString(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        Stream<String> headings =
            Files.readAllLines(target).stream().filter(line -> line.startsWith("#"));
        assertThat(
                headings.map(
                    line ->
                        line.toLowerCase(Locale.ROOT)
                            .replaceAll("[^\\w -]", "")
                            .strip()
                            .replace(' ', '-')))
            .contains(link.group(2));
      }
    }
    assertThat(Files.readString(ROOT.resolve("README.md")) + "README.md")
        .contains(page.getFileName().toString());
  }
}
