package dev.exactdraw.jobs.install;

import dev.exactdraw.jobs.CommandResult;
import dev.exactdraw.jobs.cli.Ranges;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Runs the manual's commands one after another in one JVM, which spares each the seconds that Flink
 * takes to load. {@link #LAUNCHER} hands them over through a named pipe.
 */
final class WarmCommands {
  static final String LAUNCHER =
      """
      #!/bin/sh
      call=$(mktemp -d "$CALLS/call.XXXXXX")
      printf '%s\\0' "$@" > "$call/args"
      head -c 10000000 > "$call/in"
      mkfifo "$call/status"
      echo "$call" > "$CALLS/queue"
      status=$(cat "$call/status")
      cat "$call/err" >&2
      cat "$call/out" 2>/dev/null
      exit "$status"
      """;

  /** Long runs are cut down to these sizes. */
  private static final Map<String, Long> MOST =
      Map.of(
          "-n",
          100_000L,
          "--keys",
          100L,
          "--draws",
          100L,
          "--years",
          200L,
          "--days",
          5L,
          "--replicates",
          2L);

  private WarmCommands() {}

  public static void main(String[] queue) throws IOException {
    while (true) {
      for (String folder : Files.readAllLines(Path.of(queue[0]))) {
        Path call = Path.of(folder);
        System.setIn(new ByteArrayInputStream(Files.readAllBytes(call.resolve("in"))));
        CommandResult result = run(Files.readString(call.resolve("args")).split("\0"));
        Files.writeString(call.resolve("out"), result.out());
        Files.writeString(call.resolve("err"), result.err());
        Files.writeString(call.resolve("status"), Integer.toString(result.status()));
      }
    }
  }

  private static CommandResult run(String[] typed) {
    List<String> args = new ArrayList<>(List.of(typed));
    if (args.get(0).equals("serve") || args.stream().anyMatch(arg -> arg.contains("://"))) {
      return onlyParse(args);
    }
    for (int i = 1; i < args.size(); i++) {
      Long most = MOST.get(args.get(i - 1));
      if (most != null) {
        args.set(i, Long.toString(Math.min(most, Ranges.parseLong(args.get(i)))));
      }
    }
    return CommandResult.of(args.toArray());
  }

  /** For commands that need a server: all is well if an added fault is the first one found. */
  private static CommandResult onlyParse(List<String> args) {
    args.add("--added-fault");
    CommandResult result = CommandResult.of(args.toArray());
    return result.err().contains("unknown option '--added-fault'")
        ? new CommandResult(0, "", "")
        : result;
  }
}
