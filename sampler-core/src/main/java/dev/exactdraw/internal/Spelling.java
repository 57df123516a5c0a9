package dev.exactdraw.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a user probably meant. */
public final class Spelling {
  private static final int COMPARED_CHARACTERS = 64;

  private Spelling() {}

  /** Returns the candidate with the least edit distance to {@code typed}, in any letter case. */
  public static Optional<String> nearest(String typed, Collection<String> candidates) {
    String wanted = normalized(typed);
    return candidates.stream()
        .min(Comparator.comparingInt(candidate -> distance(wanted, normalized(candidate))));
  }

  private static String normalized(String name) {
    return name.substring(0, Math.min(name.length(), COMPARED_CHARACTERS)).toLowerCase(Locale.ROOT);
  }

  private static int distance(String from, String to) {
    int[] row = new int[to.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[to.length()];
  }
}
