package dev.exactdraw.jobs.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual's ITCase runs each example's command. This keeps the texts that it shows true. */
class ExampleModelsTest {
  private static final Pattern SHOWN = Pattern.compile("(?s)```model\n(.*?)```");

  @Test
  void theManualShowsAndRunsEveryExampleAsItIs() throws IOException {
    String page = Files.readString(Path.of("../docs/models.md"));
    List<String> examples = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("../examples/models"))) {
      for (Path file : files.toList()) {
        assertThat(page).contains("bin/exactdraw simulate examples/models/" + file.getFileName());
        examples.add(Model.read(file).toString());
      }
    }
    String pages = page + Files.readString(Path.of("../README.md"));
    assertThat(SHOWN.matcher(pages).results().map(block -> block.group(1)))
        .hasSameElementsAs(examples);
  }
}
