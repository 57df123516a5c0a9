package dev.exactdraw.sql;

import dev.exactdraw.bits.Seed;
import dev.exactdraw.keyed.KeyedSampler;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The samplers of the latest seeds and stream names: setting one up costs many draws. */
final class SamplerCache {
  static final int CAPACITY = 256;

  /** Holds the seed's bytes, because a {@link Seed}'s hash tells seeds apart only by length. */
  private record Name(ByteBuffer seed, String stream) {}

  private final Map<Name, KeyedSampler> samplers = new LinkedHashMap<>(16, 0.75f, true);
  private @Nullable KeyedSampler last;
  private @Nullable Object lastSeed;
  private String lastStream = "";

  /** The seed is an integer of any width, or bytes. */
  KeyedSampler get(Object seed, String stream) {
    // An array equals only itself, and an engine may fill the same one again.
    if (last == null
        || seed instanceof byte[]
        || !seed.equals(lastSeed)
        || !stream.equals(lastStream)) {
      last = lookUp(toSeed(seed), stream);
      lastSeed = seed;
      lastStream = stream;
    }
    return last;
  }

  private KeyedSampler lookUp(Seed seed, String stream) {
    // A stream's first draw is the same for every epsilon.
    KeyedSampler sampler =
        samplers.computeIfAbsent(
            new Name(ByteBuffer.wrap(seed.bytes()), stream),
            name -> new KeyedSampler(seed, stream, BigDecimal.ZERO));
    if (samplers.size() > CAPACITY) {
      samplers.remove(samplers.keySet().iterator().next());
    }
    return sampler;
  }

  static Seed toSeed(Object seed) {
    return seed instanceof byte[] bytes ? Seed.of(bytes) : Seed.of(((Number) seed).longValue());
  }
}
