package dev.exactdraw.jobs.cli;

import dev.exactdraw.bits.Seed;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.keyed.KeyedSampler;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that choose the streams: seed, name and ε. */
@Internal
public final class SeedOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec mixee;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "A whole number. With no seed, one is picked and reported.")
  private @Nullable Long number;

  @Option(
      names = "--seed-file",
      paramLabel = "FILE",
      description = "A secret seed: a file of 16 or more raw bytes.")
  private @Nullable Path file;

  @Option(
      names = "--stream",
      paramLabel = "NAME",
      description = "Each name gives independent values from one seed (default: default).")
  private String stream = "default";

  @Option(
      names = "--epsilon",
      paramLabel = "E",
      description = "Fresh bits that a draw may waste, from 0 to 1 (default: 0).")
  private String epsilon = "0";

  private @Nullable Long picked;
  private @Nullable Seed seed;

  /** Names the command, which picocli does not do for a mixin within a mixin. */
  public SeedOptions of(CommandSpec command) {
    mixee = command;
    return this;
  }

  /** Whether {@code --seed} or {@code --seed-file} was given. */
  public boolean hasSeed() {
    return number != null || file != null;
  }

  /** The seed that was given, or else one that is picked once and reported. */
  public Seed seed() {
    if (seed == null) {
      if (number != null && file != null) {
        throw new IllegalArgumentException("give --seed or --seed-file, not both");
      }
      seed = file != null ? read(file) : Seed.of(number != null ? number : pick());
    }
    return seed;
  }

  /** The number of {@code --seed}, or the one that was picked. */
  public OptionalLong number() {
    Long known = number != null ? number : picked;
    return known == null ? OptionalLong.empty() : OptionalLong.of(known);
  }

  /** The value of {@code --seed-file}. */
  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** Picks the number that an earlier attempt at this run used. */
  public void pickAgain(long earlier) {
    picked = earlier;
  }

  /** The stream's name. */
  public String stream() {
    return stream;
  }

  /** ε, checked. */
  public BigDecimal epsilon() {
    try {
      return KeyedSampler.checkedEpsilon(new BigDecimal(epsilon));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "--epsilon is '" + epsilon + "', but must be a decimal from 0 to 1", e);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("--epsilon: " + e.getMessage(), e);
    }
  }

  /** The arguments that reproduce this run: those typed, and a seed that was picked. */
  public List<String> commandLine() {
    List<String> args = new ArrayList<>(root().commandLine().getParseResult().originalArgs());
    if (picked != null) {
      int endOfOptions = args.contains("--") ? args.indexOf("--") : args.size();
      args.addAll(endOfOptions, List.of("--seed", picked.toString()));
    }
    return args;
  }

  private long pick() {
    if (picked == null) {
      picked = new SecureRandom().nextLong() >>> 1;
    }
    root().commandLine().getErr().println("No seed was given: using --seed " + picked);
    return picked;
  }

  private CommandSpec root() {
    return mixee.root();
  }

  private static Seed read(Path file) {
    try {
      return Seed.fromFile(file);
    } catch (IOException | IllegalArgumentException e) {
      throw new IllegalArgumentException("--seed-file " + file + ": " + Failures.describe(e), e);
    }
  }
}
