package dev.exactdraw.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a user probably meant. */
public final class Spelling {
  private static final int COMPARED_CHARACTERS = 64;
  private static final int LEAST_PREFIX = 3;

  private Spelling() {}

  /**
   * Returns a candidate that is near {@code typed}, in any letter case: the shortest that starts
   * with it, or else the one with the fewest slips, if those are at most a third of its letters.
   */
  public static Optional<String> nearest(String typed, Collection<String> candidates) {
    String wanted = normalized(typed);
    Optional<String> completed =
        candidates.stream()
            .filter(name -> wanted.length() >= LEAST_PREFIX && normalized(name).startsWith(wanted))
            .min(Comparator.comparingInt(String::length));
    return completed.or(
        () ->
            candidates.stream()
                .filter(
                    name ->
                        3 * slips(wanted, normalized(name))
                            <= Math.max(wanted.length(), normalized(name).length()))
                .min(Comparator.comparingInt(name -> slips(wanted, normalized(name)))));
  }

  private static String normalized(String name) {
    return name.substring(0, Math.min(name.length(), COMPARED_CHARACTERS))
        .replaceFirst("^-+", "")
        .toLowerCase(Locale.ROOT);
  }

  /** The edit distance, where two letters that are swapped count once. */
  private static int slips(String from, String to) {
    int[][] slips = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          slips[i][j] = i + j;
          continue;
        }
        int replaced = slips[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        slips[i][j] = Math.min(replaced, 1 + Math.min(slips[i - 1][j], slips[i][j - 1]));
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          slips[i][j] = Math.min(slips[i][j], slips[i - 2][j - 2] + 1);
        }
      }
    }
    return slips[from.length()][to.length()];
  }
}
