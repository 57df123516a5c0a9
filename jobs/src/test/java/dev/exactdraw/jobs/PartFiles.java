package dev.exactdraw.jobs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Reads an output folder. */
public final class PartFiles {
  private PartFiles() {}

  /** The names in a folder, hidden ones included; none if it does not exist. */
  public static List<String> names(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  /** The committed part files. */
  public static List<Path> parts(Path folder) throws IOException {
    return names(folder).stream().filter(n -> n.startsWith("part-")).map(folder::resolve).toList();
  }

  /** The lines of the committed part files, sorted as text. */
  public static List<String> rows(Path folder) throws IOException {
    List<String> rows = new ArrayList<>();
    for (Path part : parts(folder)) {
      rows.addAll(Files.readAllLines(part));
    }
    Collections.sort(rows);
    return rows;
  }
}
