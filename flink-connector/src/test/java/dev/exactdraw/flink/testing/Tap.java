package dev.exactdraw.flink.testing;

import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.flink.api.common.functions.MapFunction;

/** Keeps the text of what passes, for jobs that are stopped with a savepoint but never fail. */
public final class Tap<T> implements MapFunction<T, String> {
  private static final long serialVersionUID = 1L;
  private static final Map<UUID, Queue<String>> SEEN = new ConcurrentHashMap<>();

  private final UUID id = UUID.randomUUID();

  @Override
  public String map(T value) {
    queue().add(value.toString());
    return value.toString();
  }

  public List<String> lines() {
    return List.copyOf(queue());
  }

  private Queue<String> queue() {
    return SEEN.computeIfAbsent(id, unused -> new ConcurrentLinkedQueue<>());
  }
}
