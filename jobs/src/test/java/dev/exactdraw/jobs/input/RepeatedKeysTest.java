package dev.exactdraw.jobs.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.bits.Key;
import dev.exactdraw.jobs.storage.Inputs;
import dev.exactdraw.jobs.table.InputOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RepeatedKeysTest {
  @Test
  void findsEveryRepeatOfATableTooLargeToRemember(@TempDir Path folder) throws IOException {
    int rows = 150_000;
    String text =
        IntStream.range(0, rows)
            .mapToObj(row -> "k" + row % (rows - 500) + ",1\n")
            .collect(Collectors.joining("", "key,n\n", ""));
    Path file = Files.writeString(folder.resolve("in.csv"), text);
    RepeatedKeys keys =
        new RepeatedKeys(
            KeyedTable.of(
                new InputOptions().open(Inputs.find(file.toString()), note -> {}), List.of()));

    List<Long> earlier =
        IntStream.range(0, rows)
            .mapToObj(row -> keys.earlierLine(Key.of("k" + row % (rows - 500)), row))
            .filter(Objects::nonNull)
            .toList();

    assertThat(earlier).isEqualTo(LongStream.range(0, 500).boxed().toList());
  }
}
