package dev.exactdraw.flink;

import dev.exactdraw.bits.Seed;
import dev.exactdraw.flink.state.StreamClaim;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.keyed.KeyedSampler;
import dev.exactdraw.real.Real;
import java.io.Serializable;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Names a family of random streams, one for each key: a seed, a stream name and ε. Immutable.
 *
 * <pre>{@code
 * StreamSpec claims = StreamSpec.of(Seed.of(42), "claims");
 * StreamSpec noise = StreamSpec.ofSeedFile(Path.of("/run/secrets/seed"), "noise");
 * }</pre>
 *
 * <p><b>Give every operator its own stream name.</b> Two operators with one seed and name draw the
 * same numbers for the same key. Within a job that is refused; between jobs nothing can see it.
 */
public final class StreamSpec implements Serializable {
  private static final long serialVersionUID = 1L;

  private final SeedOrigin seed;
  private final String name;
  private final BigDecimal epsilon;
  private final boolean anyOrder;

  private StreamSpec(SeedOrigin seed, String name, BigDecimal epsilon, boolean anyOrder) {
    this.seed = seed;
    this.name = name;
    this.epsilon = epsilon;
    this.anyOrder = anyOrder;
  }

  /**
   * A stream whose seed travels in the job graph, so the seed should not be a secret.
   *
   * @param name used by no other operator with this seed, or both draw the same numbers
   */
  public static StreamSpec of(Seed seed, String name) {
    return named(new SeedOrigin.Given(Objects.requireNonNull(seed, "seed")), name);
  }

  /**
   * A stream whose seed each TaskManager reads from a file of 16 or more raw bytes. Checkpoints
   * must be kept as secret as the file.
   *
   * @param file a relative path is resolved now, against the client's working directory
   * @param name used by no other operator with this seed, or both draw the same numbers
   */
  public static StreamSpec ofSeedFile(Path file, String name) {
    return named(new SeedOrigin.InFile(file.toAbsolutePath().toString()), name);
  }

  /**
   * A stream whose seed each TaskManager reads from an environment variable of 32 or more
   * hexadecimal digits. Checkpoints must be kept as secret as the variable.
   *
   * @param variable the variable's name
   * @param name used by no other operator with this seed, or both draw the same numbers
   */
  public static StreamSpec ofSeedVariable(String variable, String name) {
    if (variable.isBlank()) {
      throw new IllegalArgumentException("The name of the seed variable is empty");
    }
    return named(new SeedOrigin.InVariable(variable), name);
  }

  private static StreamSpec named(SeedOrigin seed, String name) {
    if (!StandardCharsets.UTF_8.newEncoder().canEncode(Objects.requireNonNull(name, "name"))) {
      throw new IllegalArgumentException("A stream name must not hold a lone surrogate");
    }
    return new StreamSpec(seed, name, BigDecimal.ZERO, false);
  }

  /** The same stream with another ε, from 0 (the default) to 1: the bits a draw may waste. */
  public StreamSpec withEpsilon(BigDecimal epsilon) {
    return new StreamSpec(seed, name, KeyedSampler.checkedEpsilon(epsilon), anyOrder);
  }

  /** As {@link #withEpsilon(BigDecimal)}, with the shortest decimal that reads back as given. */
  public StreamSpec withEpsilon(double epsilon) {
    if (!Double.isFinite(epsilon)) {
      throw new IllegalArgumentException("epsilon must be from 0 to 1, but is " + epsilon);
    }
    return withEpsilon(Real.of(epsilon).toDecimal().orElseThrow());
  }

  /**
   * Says that the order of a key's records does not matter, as when each key has one record. This
   * lets the plain function run in BATCH mode, which does not keep that order. Where order does
   * matter, use {@link Sampling#ordered}.
   */
  public StreamSpec inAnyOrder() {
    return new StreamSpec(seed, name, epsilon, true);
  }

  public String name() {
    return name;
  }

  public BigDecimal epsilon() {
    return epsilon;
  }

  /** Reads the seed. Only tasks call this: a secret seed need not exist anywhere else. */
  @Internal
  public Seed readSeed() {
    return seed.read();
  }

  /** Makes the claim to this stream that one operator holds. */
  @Internal
  public StreamClaim newClaim() {
    return new StreamClaim(seed.token(), name);
  }

  boolean allowsAnyOrder() {
    return anyOrder;
  }

  @Override
  public String toString() {
    return "stream '" + name + "' of " + seed + ", epsilon " + epsilon;
  }
}
