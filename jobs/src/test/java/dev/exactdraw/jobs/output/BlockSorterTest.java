package dev.exactdraw.jobs.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.flink.api.common.serialization.BulkWriter;
import org.apache.flink.core.fs.local.LocalDataOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlockSorterTest {
  private static final int ROWS = 5000;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"1, 1000000, 64", "7, 1000000, 64", "7, 2000, 2", "40, 5000, 3"})
  void sortsWhatThePartWriterWrote(int partCount, long chunkBytes, int fanIn) throws IOException {
    Random random = new Random(partCount);
    List<List<Integer>> positions = new ArrayList<>();
    IntStream.range(0, partCount).forEach(i -> positions.add(new ArrayList<>()));
    IntStream.range(0, ROWS).forEach(row -> positions.get(random.nextInt(partCount)).add(row));
    List<Path> parts = new ArrayList<>();
    for (List<Integer> part : positions) {
      if (parts.size() % 2 == 0) {
        Collections.shuffle(part, random);
      }
      parts.add(write(folder.resolve("part-" + parts.size()), part));
    }
    List<String> sorted = new ArrayList<>();

    new BlockSorter(folder.resolve("scratch"), chunkBytes, fanIn)
        .sort(
            parts,
            block -> {
              assertThat(block.position()).isEqualTo(sorted.size());
              sorted.addAll(new String(block.text(), UTF_8).lines().toList());
              assertThat(sorted).hasSize((int) block.position() + block.count());
            });

    assertThat(sorted).isEqualTo(IntStream.range(0, ROWS).mapToObj(row -> "é" + row).toList());
    assertThat(parts).allMatch(Files::exists);
    assertThat(folder.resolve("scratch")).isEmptyDirectory();
  }

  @Test
  void aPartThatIsCutShortIsAnError() throws IOException {
    Path part = write(folder.resolve("part"), List.of(0, 2));
    byte[] bytes = Files.readAllBytes(part);
    try (OutputStream out = Files.newOutputStream(part)) {
      out.write(Arrays.copyOf(bytes, bytes.length - 1));
    }

    assertThatThrownBy(() -> Block.readAll(part, block -> {})).hasMessageContaining("cut short");
  }

  private static Path write(Path file, List<Integer> positions) throws IOException {
    try (LocalDataOutputStream out = new LocalDataOutputStream(file.toFile())) {
      BulkWriter<Lines> writer = PartWriter.factory("here", true).create(out);
      for (int position : positions) {
        writer.addElement(Lines.of(position, "é" + position));
      }
      writer.finish();
    }
    return file;
  }
}
