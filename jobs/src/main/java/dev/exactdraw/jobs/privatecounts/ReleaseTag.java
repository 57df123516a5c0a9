package dev.exactdraw.jobs.privatecounts;

import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.flink.StreamSpec;
import dev.exactdraw.jobs.cli.Digests;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import javax.crypto.Mac;

/**
 * A hash of all that a release depends on, under the secret seed. Each key's stream is named by the
 * key and this tag, so only a true repeat draws the same noise. The tag is kept out of the stream's
 * name, which Flink shows in metrics and messages.
 *
 * <p>Keys are distinct, so the exclusive or of the rows' HMACs is the same for two tables only by a
 * chance of 2^-256, unless they have the same rows, in whatever order.
 */
final class ReleaseTag {
  private final Mac mac;
  private final CountColumns columns;
  private final int[] order;
  private final byte[] rows;

  ReleaseTag(Seed seed, CountColumns columns) {
    this.mac = Digests.hmac(seed);
    this.columns = columns;
    this.order = columns.drawOrder();
    this.rows = new byte[mac.getMacLength()];
  }

  void add(Counts row) {
    List<Key> fields = new ArrayList<>(List.of(row.key()));
    for (int place : order) {
      fields.add(Key.of(row.counts()[place]));
    }
    byte[] hash = hash("private-counts row", fields);
    for (int i = 0; i < rows.length; i++) {
      rows[i] ^= hash[i];
    }
  }

  /** The tag of the rows so far. The sampler's ε counts, as another would draw on the same bits. */
  Key of(StreamSpec streams) {
    List<Key> fields = new ArrayList<>();
    fields.add(Key.of(streams.name()));
    fields.add(Key.of(streams.epsilon().stripTrailingZeros().toPlainString()));
    fields.add(Key.of(rows));
    for (int place : order) {
      fields.add(Key.of(columns.columns().get(place).foldedName()));
    }
    return Key.of(hash("private-counts release", fields));
  }

  /** A tuple's encoding gives each field's length and type, so it can be read only one way. */
  private byte[] hash(String purpose, List<Key> fields) {
    mac.update(purpose.getBytes(StandardCharsets.UTF_8));
    return mac.doFinal(Key.tuple(fields).encoded());
  }
}
