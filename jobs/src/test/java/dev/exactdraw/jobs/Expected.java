package dev.exactdraw.jobs;

import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.jobs.table.file.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a job must write, worked out without Flink. */
public record Expected(String header, List<String> rows) {
  /** The README's first command. */
  public static final List<Object> FLIGHTS_COMMAND =
      List.of(
          "sample",
          List.of("--input", Path.of("../examples/flights-airport.csv").toAbsolutePath()),
          List.of("--key-column", "origin", "--key-column", "destination"),
          List.of("--distribution", "poisson({count}/366)", "--count", 7, "--seed", 42));

  private static final int MANY_ROWS = 120_000;
  private static final int DRAWS_PER_ROW = 5;

  /** The output of {@link #FLIGHTS_COMMAND}, from the conformance vector. */
  public static Expected flights() throws IOException {
    List<String> routes = Files.readAllLines(Path.of("../examples/flights-airport.csv"));
    List<String> weeks =
        Files.readAllLines(Path.of("../sampler-core/src/test/resources/vectors/flights-week.tsv"));
    Map<String, String> valuesByRoute = new HashMap<>();
    for (String week : weeks) {
      String[] cells = week.split("\t");
      valuesByRoute.put(cells[0] + "," + cells[1], cells[2]);
    }
    List<String> rows = new ArrayList<>();
    for (String route : routes.subList(1, routes.size())) {
      String[] values = valuesByRoute.get(route.substring(0, route.lastIndexOf(','))).split(",");
      for (int day = 0; day < 7; day++) {
        rows.add(route + "," + day + "," + values[day]);
      }
    }
    return new Expected("origin,destination,count,draw,value", rows);
  }

  /** The output of {@code generate}. */
  public static Expected generated(Seed seed, String distribution, int keys, int draws) {
    List<String> rows = new ArrayList<>();
    for (int key = 0; key < keys; key++) {
      Sampler sampler = Sampler.seeded(seed, "default", Key.of(key));
      for (int draw = 0; draw < draws; draw++) {
        String value = sampler.drawValue(Distributions.parse(distribution)).toPlainString();
        rows.add(key + "," + draw + "," + value);
      }
    }
    return new Expected("key,draw,value", rows);
  }

  /** Writes a table that takes some seconds, in which keys come back, and returns its command. */
  public static List<Object> longSampleCommand(Path input) throws IOException {
    List<String> lines = new ArrayList<>(List.of("key,rate"));
    for (int row = 0; row < MANY_ROWS; row++) {
      lines.add(key(row) + "," + rate(row));
    }
    Files.write(input, lines);
    return List.of(
        "sample", "--input", input, "--distribution", "poisson({rate})", "--count", DRAWS_PER_ROW);
  }

  /** The output of {@link #longSampleCommand}. */
  public static Expected longSample(Seed seed) {
    Map<String, Sampler> samplers = new HashMap<>();
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < MANY_ROWS; row++) {
      Sampler sampler =
          samplers.computeIfAbsent(key(row), key -> Sampler.seeded(seed, "default", Key.of(key)));
      for (int i = 0; i < DRAWS_PER_ROW; i++) {
        long draw = sampler.state().draws();
        long value = sampler.draw(Distributions.parse("poisson(" + rate(row) + ")"));
        rows.add(key(row) + "," + rate(row) + "," + draw + "," + value);
      }
    }
    return new Expected("key,rate,draw,value", rows);
  }

  private static String key(int row) {
    return "k" + row % 997;
  }

  private static String rate(int row) {
    return row % 19 + ".5";
  }

  /** Fails unless the text is this table. */
  public void assertIsTable(String text) {
    List<String> lines = new ArrayList<>(List.of(header));
    lines.addAll(rows);
    lines.add("");
    assertIterableEquals(lines, List.of(text.split("\n", -1)));
  }

  /**
   * Fails unless the folder holds each row once, and nothing but committed parts and their header.
   */
  public void assertIsIn(Path folder) throws IOException {
    assertIterableEquals(rows.stream().sorted().toList(), PartFiles.rows(folder));
    assertIterableEquals(
        PartFiles.parts(folder),
        PartFiles.names(folder).stream()
            .filter(name -> !name.equals(Input.HEADER_FILE))
            .map(folder::resolve)
            .toList());
  }
}
