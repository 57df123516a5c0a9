package dev.exactdraw.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exactdraw.bits.Key;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A request of the conformance test: the {@code seq}-th of one of its {@link #KEYS} keys. */
record Request(int owner, int seq) {
  static final int KEYS = 24;
  static final int PER_KEY = 12;

  private static final List<String> NAMES =
      List.of("", "007", "7", "Zürich", "東京", "😀", " a", "a", "A");
  private static final List<Long> IDS = List.of(0L, -1L, 7L, Long.MIN_VALUE, Long.MAX_VALUE);

  /** In each, the hole takes {@link #parameter}. */
  private static final List<String> TEMPLATES =
      List.of(
          "poisson(?)",
          "binomial(990, 1 - exp(-? / 100))",
          "uniform(-1e15, 1e15 + 0 * ?)",
          "discrete_laplace(?)",
          "normal(?, 1000, 0.001)",
          "categorical(1, 0, ?, 2)",
          "gamma(2.5, ?, 0.01)");

  /** Each kind of key, with the columns that make it. */
  enum Shape {
    TEXT("name", r -> Key.of(r.name())),
    INTEGER("id", r -> Key.of(r.id())),
    BYTES("tag", r -> Key.of(r.tag())),
    TUPLE("name, id, tag", r -> Key.tuple(Key.of(r.name()), Key.of(r.id()), Key.of(r.tag())));

    final String columns;
    final Function<Request, Key> key;

    Shape(String columns, Function<Request, Key> key) {
      this.columns = columns;
      this.key = key;
    }
  }

  /** Every key's first request, then every key's second, and so on. */
  static List<Request> all() {
    List<Request> requests = new ArrayList<>();
    for (int seq = 0; seq < PER_KEY; seq++) {
      for (int owner = 0; owner < KEYS; owner++) {
        requests.add(new Request(owner, seq));
      }
    }
    return requests;
  }

  String name() {
    return owner < NAMES.size() ? NAMES.get(owner) : "policy-" + owner;
  }

  long id() {
    return owner < IDS.size() ? IDS.get(owner) : 1000L * owner;
  }

  byte[] tag() {
    return owner % 2 == 0 ? name().getBytes(UTF_8) : new byte[] {-1, (byte) owner, 0};
  }

  String template() {
    return TEMPLATES.get((owner + seq) % TEMPLATES.size());
  }

  double parameter() {
    return Double.parseDouble(parameterText());
  }

  /** The distribution as a user of the plain sampler would write it. */
  String law() {
    return template().replace("?", parameterText());
  }

  private String parameterText() {
    return (1 + owner % 3) + "." + (1 + seq % 4);
  }
}
