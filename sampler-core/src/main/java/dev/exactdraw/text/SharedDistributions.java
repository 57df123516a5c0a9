package dev.exactdraw.text;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.internal.BoundedCache;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.internal.Internal;

/** Gives equal requests one object, so that they count as reuse and share its table. */
@Internal
public final class SharedDistributions {
  private static final BoundedCache<String, Distribution> CACHE = new BoundedCache<>(28 << 20);

  private SharedDistributions() {}

  public static Distribution parse(String text) {
    Distribution known = CACHE.get(text);
    if (known != null) {
      return known;
    }
    Template template = Template.parse(text);
    if (!template.names().isEmpty()) {
      throw new IllegalArgumentException(
          "'"
              + Excerpt.of(text)
              + "' has holes "
              + Excerpt.of(template.names())
              + ", but only numbers are allowed here");
    }
    return keep(text, template.bind());
  }

  /** For a built-in law, whose text says all about it. */
  public static Distribution share(Distribution distribution) {
    if (!distribution.isWorthSharing()) {
      return distribution;
    }
    String text = distribution.toString();
    Distribution known = CACHE.get(text);
    return known != null ? known : keep(text, distribution);
  }

  /** A number takes at least two characters of text, and about 100 bytes once it is parsed. */
  private static Distribution keep(String text, Distribution distribution) {
    CACHE.put(text, distribution, 4096 + 64L * text.length());
    return distribution;
  }
}
