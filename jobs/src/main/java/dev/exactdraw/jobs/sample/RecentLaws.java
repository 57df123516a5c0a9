package dev.exactdraw.jobs.sample;

import dev.exactdraw.distribution.Distribution;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets rows with the same parameters share a distribution, and so its table. For one thread. */
final class RecentLaws {
  private static final int SLOTS = 1 << 10;

  /** Longer texts are kept only until the next one, which bounds the memory. */
  private static final int MAX_SHARED_LENGTH = 200;

  private final RowLaws laws;
  private final int[] hashes = new int[SLOTS];
  private final @Nullable String[] texts = new String[SLOTS];
  private final @Nullable Distribution[] distributions = new Distribution[SLOTS];

  RecentLaws(RowLaws laws) {
    this.laws = laws;
  }

  Distribution get(String text) {
    int slot = text.length() > MAX_SHARED_LENGTH ? 0 : text.hashCode() & (SLOTS - 1);
    if (text.hashCode() != hashes[slot] || !text.equals(texts[slot])) {
      distributions[slot] = laws.distribution(text);
      texts[slot] = text;
      hashes[slot] = text.hashCode();
    }
    return Objects.requireNonNull(distributions[slot]);
  }
}
