package dev.exactdraw.flink.table.process;

import dev.exactdraw.bits.Seed;
import dev.exactdraw.flink.StreamSpec;
import java.io.Serializable;
import java.nio.file.Path;
import org.apache.flink.configuration.ConfigOption;
import org.apache.flink.configuration.ConfigOptions;
import org.apache.flink.configuration.ReadableConfig;

/** Where each TaskManager reads the seed of a call that gives none: a file, or a variable. */
record SecretSeed(boolean inFile, String place) implements Serializable {
  private static final ConfigOption<String> FILE =
      ConfigOptions.key("exactdraw.seed-file").stringType().defaultValue("");
  private static final ConfigOption<String> VARIABLE =
      ConfigOptions.key("exactdraw.seed-variable").stringType().defaultValue("");

  static SecretSeed of(ReadableConfig options) {
    String file = options.get(FILE);
    String variable = options.get(VARIABLE);
    String either = "'" + FILE.key() + "' or '" + VARIABLE.key() + "'";
    if (file.isBlank() && variable.isBlank()) {
      throw new IllegalArgumentException(
          "It has no seed. Give seed => 42, or for a secret one SET " + either + ".");
    }
    if (!file.isBlank() && !variable.isBlank()) {
      throw new IllegalArgumentException("SET either " + either + ", and RESET the other.");
    }
    return file.isBlank()
        ? new SecretSeed(false, variable)
        : new SecretSeed(true, Path.of(file).toAbsolutePath().toString());
  }

  Seed read(String stream) {
    StreamSpec spec =
        inFile
            ? StreamSpec.ofSeedFile(Path.of(place), stream)
            : StreamSpec.ofSeedVariable(place, stream);
    return spec.readSeed();
  }
}
