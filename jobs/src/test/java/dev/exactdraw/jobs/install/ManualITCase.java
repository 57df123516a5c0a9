package dev.exactdraw.jobs.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import dev.exactdraw.jobs.JavaProcess;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each {@code sh} block of the README and the docs that calls {@code bin/exactdraw}. */
class ManualITCase {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```sh\n(.*?)^ *```");

  /** Getting and building the source has its own tests. */
  private static final Pattern BUILD_STEP = Pattern.compile("(?m)^ *(git|cd|mvn|\\.ci/run)\\b.*$");

  @TempDir static Path folder;
  @TempDir static Path calls;
  private static JavaProcess commands;

  @BeforeAll
  static void startCommands() throws Exception {
    Files.writeString(
        Files.createDirectory(folder.resolve("bin")).resolve("exactdraw"), WarmCommands.LAUNCHER);
    Shell.succeed(folder, variables(), "chmod +x bin/exactdraw; mkfifo \"$CALLS/queue\"");
    commands =
        JavaProcess.ofTestClass(
            folder, calls, WarmCommands.class.getName(), calls.resolve("queue"));
  }

  @AfterAll
  static void stopCommands() {
    commands.kill();
  }

  private static Map<String, String> variables() {
    return Map.of("CALLS", calls.toString(), "CHECKOUT", Shell.CHECKOUT.toString());
  }

  static List<String> pages() throws IOException {
    List<String> pages = new ArrayList<>(List.of("README.md"));
    try (Stream<Path> docs = Files.list(Shell.CHECKOUT.resolve("docs"))) {
      docs.map(page -> "docs/" + page.getFileName()).sorted().forEach(pages::add);
    }
    return pages.stream().filter(page -> page.endsWith(".md") && !script(page).isEmpty()).toList();
  }

  private static String script(String page) {
    return BLOCK
        .matcher(contentOf(Shell.CHECKOUT.resolve(page).toFile(), StandardCharsets.UTF_8))
        .results()
        .map(block -> BUILD_STEP.matcher(block.group(1)).replaceAll(""))
        .filter(block -> block.contains("bin/exactdraw"))
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsOfAPageRunInAFreshFolder(String page) throws Exception {
    String fresh =
        """
        find . -mindepth 1 -maxdepth 1 ! -name bin -exec rm -r {} +
        cp -R "$CHECKOUT/examples" .
        set -x
        """;
    Shell.succeed(folder, variables(), fresh + script(page));
  }

  @Test
  void wrongCommandsWouldBeCaught() throws Exception {
    assertThat(pages()).contains("README.md", "docs/serve.md");
    for (String wrong :
        List.of(
            "bin/exactdraw draw 'poison(1)' | head",
            script("docs/serve.md").replace("--seed", "--sead"))) {
      assertThat(Shell.run(folder, variables(), wrong).status()).as(wrong).isEqualTo(2);
    }
  }
}
