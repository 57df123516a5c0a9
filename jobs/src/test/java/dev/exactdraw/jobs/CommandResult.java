package dev.exactdraw.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What a command did. */
public record CommandResult(int status, String out, String err) {
  /** Runs the command in this JVM. Arguments may be paths, numbers and lists of arguments too. */
  public static CommandResult of(Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CommandResult result = writingTo(out, args);
    return new CommandResult(result.status, out.toString(UTF_8), result.err);
  }

  /** The same, for arguments that are words already. */
  public static CommandResult of(String[] words) {
    return of(List.of(words));
  }

  /** The same, with a standard output of the test's own. */
  public static CommandResult writingTo(OutputStream out, Object... args) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(words(args).toArray(String[]::new), out, err);
    return new CommandResult(status, "", err.toString(UTF_8));
  }

  /** Returns this result, or fails with the command's message if its status is not 0. */
  public CommandResult succeeded() {
    if (status != 0) {
      throw new AssertionError("status " + status + ": " + err);
    }
    return this;
  }

  static Stream<String> words(Object... args) {
    return Arrays.stream(args)
        .flatMap(arg -> arg instanceof List<?> list ? words(list.toArray()) : Stream.of("" + arg));
  }
}
