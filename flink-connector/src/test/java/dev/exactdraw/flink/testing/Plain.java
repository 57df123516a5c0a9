package dev.exactdraw.flink.testing;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.flink.StreamSpec;
import java.util.HashMap;
import java.util.Map;

/** The values that every test expects: those of a plain {@link Sampler} for each key. */
public final class Plain {
  public static final Seed SEED = Seed.of(42);
  public static final StreamSpec SPEC = StreamSpec.of(SEED, "test");

  /** So wide that two streams, or two places in one, do not agree by chance. */
  public static final Distribution WIDE = Distributions.uniform(0, 999_999_999);

  private final Seed seed;
  private final String stream;
  private final Map<Key, Sampler> samplers = new HashMap<>();

  public Plain() {
    this(SEED, SPEC.name());
  }

  public Plain(Seed seed, String stream) {
    this.seed = seed;
    this.stream = stream;
  }

  public Sampler of(Object key) {
    return samplers.computeIfAbsent(Key.from(key), known -> Sampler.seeded(seed, stream, known));
  }

  /** The key's next draw from {@link #WIDE}. */
  public long next(Object key) {
    return of(key).draw(WIDE);
  }
}
