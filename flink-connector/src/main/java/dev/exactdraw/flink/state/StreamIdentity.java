package dev.exactdraw.flink.state;

import dev.exactdraw.bits.Seed;
import dev.exactdraw.internal.Internal;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.List;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.apache.flink.types.StringValue;

/**
 * All that must stay the same for stored positions to mean the same streams.
 *
 * @param seedCheck a one-way digest of the seed
 * @param mode how records are mapped to streams and ordered, in words; stored, so never reworded
 */
@Internal
public record StreamIdentity(long seedCheck, String stream, String epsilon, String mode)
    implements Serializable {

  /** The stream format derives its two keys from messages that start with 0 and 1. */
  private static final byte SEED_CHECK_MESSAGE = 2;

  public static StreamIdentity of(Seed seed, String stream, BigDecimal epsilon, String mode) {
    return new StreamIdentity(checkOf(seed), stream, epsilon.stripTrailingZeros().toString(), mode);
  }

  /** Tells seeds apart without showing them: 64 bits of an HMAC that no stream uses. */
  public static long checkOf(Seed seed) {
    try {
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(seed.bytes(), "HmacSHA256"));
      mac.update(SEED_CHECK_MESSAGE);
      return ByteBuffer.wrap(mac.doFinal()).getLong();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("This JVM has no HMAC-SHA256", e);
    }
  }

  public static StreamIdentity read(DataInput in) throws IOException {
    return new StreamIdentity(
        in.readLong(),
        StringValue.readString(in),
        StringValue.readString(in),
        StringValue.readString(in));
  }

  public void write(DataOutput out) throws IOException {
    out.writeLong(seedCheck);
    StringValue.writeString(stream, out);
    StringValue.writeString(epsilon, out);
    StringValue.writeString(mode, out);
  }

  /** Refuses to go on from state of another identity, naming each difference. */
  public void checkContinues(StreamIdentity stored) {
    List<String> differences = new ArrayList<>();
    if (seedCheck != stored.seedCheck) {
      differences.add("the seed differs");
    }
    addIfChanged(differences, "the stream name", stored.stream, stream);
    addIfChanged(differences, "epsilon", stored.epsilon, epsilon);
    addIfChanged(differences, "the mode", stored.mode, mode);
    if (!differences.isEmpty()) {
      throw new StreamRefusedException(
          "Cannot restore the draws of '"
              + stored.stream
              + "': "
              + String.join("; ", differences)
              + ". Use the settings that wrote the checkpoint, or start without it.");
    }
  }

  private static void addIfChanged(List<String> differences, String what, String was, String is) {
    if (!was.equals(is)) {
      differences.add(what + " was '" + was + "' and is now '" + is + "'");
    }
  }

  @Override
  public String toString() {
    return "stream '" + stream + "', epsilon " + epsilon + ", " + mode;
  }
}
