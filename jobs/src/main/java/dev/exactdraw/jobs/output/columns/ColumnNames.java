package dev.exactdraw.jobs.output.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Keeps the names in an output's header distinct, so that it can be read as an input. */
public final class ColumnNames {
  private ColumnNames() {}

  /** The input's names, with {@code input_} before each that is also one of the {@code added}. */
  public static List<String> beside(List<String> inputNames, List<String> added) {
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    taken.addAll(inputNames);
    taken.addAll(added);
    List<String> names = new ArrayList<>();
    for (String original : inputNames) {
      String name = original;
      if (added.stream().anyMatch(original::equalsIgnoreCase)) {
        while (!taken.add(name)) {
          name = "input_" + name;
        }
      }
      names.add(name);
    }
    return names;
  }
}
