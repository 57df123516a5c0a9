package dev.exactdraw.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** What a command did, run in this JVM. */
public record CommandResult(int status, String out, String err) {
  /** Runs the command. Arguments may be paths and numbers too. */
  public static CommandResult of(Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(Arrays.stream(args).map(String::valueOf).toArray(String[]::new), out, err);
    return new CommandResult(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
