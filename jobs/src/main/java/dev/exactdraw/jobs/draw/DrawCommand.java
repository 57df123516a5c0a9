package dev.exactdraw.jobs.draw;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.SamplerState;
import dev.exactdraw.bits.BitSource;
import dev.exactdraw.bits.BitsExhaustedException;
import dev.exactdraw.bits.Key;
import dev.exactdraw.compound.CompoundDraw;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.jobs.cli.Failures;
import dev.exactdraw.jobs.cli.Ranges;
import dev.exactdraw.jobs.cli.SeedOptions;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code exactdraw draw}: the values of one stream. */
@Command(
    name = "draw",
    description = "Print values of one stream, one a line, without Flink.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  exactdraw draw 'poisson(3.7)' -n 5 --seed 42",
      "  exactdraw draw 'choose(49, 6)' --entropy /dev/urandom"
    })
public final class DrawCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "DIST",
      arity = "1..*",
      description =
          "Distributions, taken in turn; see 'exactdraw list'. multinomial, shuffle, choose and weighted_choose"
              + " print their numbers on one line, with commas.")
  List<String> distributions;

  @Option(names = "-n", paramLabel = "N", description = "The number of lines in all (default: 1).")
  long count = 1;

  @Option(
      names = "--key",
      paramLabel = "TEXT",
      description = "Each key has its own stream (default: default).")
  String key = "default";

  @Option(
      names = "--entropy",
      paramLabel = "FILE",
      description = "Take the bits from a file or device, or - for standard input, not a seed.")
  @Nullable String entropy;

  @Option(
      names = "--trace",
      description = "After each value, print Z, M and the bits used so far, with tabs between.")
  boolean trace;

  @Mixin SeedOptions seeds;

  @Override
  public Integer call() throws IOException {
    Ranges.check("-n", count, 0, Long.MAX_VALUE);
    List<Function<Sampler, String>> draws = distributions.stream().map(DrawCommand::parse).toList();
    Sampler.Builder sampler = Sampler.builder().epsilon(seeds.epsilon());
    if (entropy == null) {
      print(draws, sampler.key(Key.of(key)).stream(seeds.stream()).seed(seeds.seed()).build());
    } else {
      try (BitSource bits = openEntropy(entropy)) {
        print(draws, sampler.bits(bits).build());
      }
    }
    return ExitCode.OK;
  }

  private static Function<Sampler, String> parse(String text) {
    if (CompoundDraw.isCompound(text)) {
      CompoundDraw compound = CompoundDraw.parse(text);
      return sampler ->
          compound.draw(sampler::drawBig).stream()
              .map(BigInteger::toString)
              .collect(Collectors.joining(","));
    }
    Distribution distribution = Distributions.parse(text);
    if (distribution.labels().stream()
        .anyMatch(label -> label.chars().anyMatch(Character::isISOControl))) {
      // A line break or a tab within a label must not look like the end of the value.
      return sampler -> '"' + sampler.drawText(distribution).replace("\"", "\"\"") + '"';
    }
    return sampler -> sampler.drawText(distribution);
  }

  private BitSource openEntropy(String name) {
    for (String option : List.of("--seed", "--seed-file", "--stream", "--key")) {
      if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
        throw new IllegalArgumentException(
            option
                + " has no effect with --entropy, which supplies all the bits; give one of them");
      }
    }
    if (name.equals("-")) {
      return BitSource.of(System.in);
    }
    if (Files.isDirectory(Path.of(name))) {
      throw new IllegalArgumentException("--entropy " + name + " is a folder, not a file");
    }
    try {
      return BitSource.of(Path.of(name));
    } catch (IOException e) {
      throw new IllegalArgumentException("--entropy: " + Failures.describe(e), e);
    }
  }

  private void print(List<Function<Sampler, String>> draws, Sampler sampler) {
    PrintWriter out = spec.commandLine().getOut();
    for (long line = 0; line < count; line++) {
      try {
        out.write(draws.get((int) (line % draws.size())).apply(sampler));
      } catch (BitsExhaustedException e) {
        throw new IllegalArgumentException(
            "--entropy " + entropy + " ran out of bits after " + line + " of " + count + " values",
            e);
      }
      if (trace) {
        SamplerState state = sampler.state();
        out.write("\t" + state.z() + "\t" + state.m() + "\t" + state.bitsUsed());
      }
      out.println();
    }
  }
}
