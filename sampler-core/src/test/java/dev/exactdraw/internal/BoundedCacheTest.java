package dev.exactdraw.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BoundedCacheTest {
  @Test
  void theOldestEntriesMakeRoom() {
    List<String> evicted = new ArrayList<>();
    BoundedCache<Integer, String> cache = new BoundedCache<>(100, evicted::add);
    cache.put(1, "first", 40);
    cache.put(2, "second", 40);
    cache.put(1, "first, grown", 60);
    assertThat(evicted).isEmpty();

    cache.put(3, "too large", 101);
    cache.put(4, "fourth", 10);
    assertThat(evicted).containsExactly("second");
    assertThat(Stream.of(1, 2, 3, 4).map(cache::get))
        .containsExactly("first, grown", null, null, "fourth");
  }
}
