package dev.exactdraw;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.text.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The conformance vectors of stream format 1. */
public final class Vectors {
  private Vectors() {}

  /** The rows of a file, each by column name. */
  public static List<Map<String, String>> rows(String file) {
    try (InputStream in = Vectors.class.getResourceAsStream("/vectors/" + file)) {
      List<String> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
      String[] header = lines.get(0).split("\t");
      List<Map<String, String>> rows = new ArrayList<>();
      for (String line : lines.subList(1, lines.size())) {
        String[] cells = line.split("\t", -1);
        Map<String, String> row = new LinkedHashMap<>();
        IntStream.range(0, header.length).forEach(i -> row.put(header[i], cells[i]));
        rows.add(row);
      }
      assertThat(rows).isNotEmpty();
      return rows;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The rows of a file, and of its twin for the doubles and the further laws. */
  public static List<Map<String, String>> withEveryday(String file) {
    return Stream.concat(rows(file).stream(), rows("everyday-" + file).stream()).toList();
  }

  /** Every distribution that the vectors name. */
  public static List<String> laws() {
    return withEveryday("cdf.tsv").stream().map(row -> row.get("distribution")).distinct().toList();
  }

  /** A new object for the text, which no other test has given a table. */
  public static Distribution fresh(String text) {
    return Template.parse(text).bind();
  }
}
