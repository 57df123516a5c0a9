package dev.exactdraw.internal;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A map with a bound in bytes. Reads take no lock and write nothing, so threads do not contend; the
 * oldest entries make room for new ones.
 */
public final class BoundedCache<K, V> {
  private record Entry<V>(V value, long bytes) {}

  private final Map<K, Entry<V>> entries = new ConcurrentHashMap<>();
  private final Set<K> oldestFirst = new java.util.LinkedHashSet<>();
  private final long capacity;
  private final Consumer<V> onEviction;
  private long usedBytes;

  public BoundedCache(long capacity) {
    this(capacity, value -> {});
  }

  public BoundedCache(long capacity, Consumer<V> onEviction) {
    this.capacity = capacity;
    this.onEviction = onEviction;
  }

  public @Nullable V get(K key) {
    Entry<V> entry = entries.get(key);
    return entry == null ? null : entry.value();
  }

  /** Stores the value in place of the key's last one, unless it alone would pass the bound. */
  public synchronized void put(K key, V value, long bytes) {
    if (bytes > capacity) {
      return;
    }
    remove(key);
    while (usedBytes + bytes > capacity) {
      onEviction.accept(Objects.requireNonNull(remove(oldestFirst.iterator().next())));
    }
    entries.put(key, new Entry<>(value, bytes));
    oldestFirst.add(key);
    usedBytes += bytes;
  }

  private @Nullable V remove(K key) {
    Entry<V> entry = entries.remove(key);
    if (entry == null) {
      return null;
    }
    oldestFirst.remove(key);
    usedBytes -= entry.bytes();
    return entry.value();
  }
}
