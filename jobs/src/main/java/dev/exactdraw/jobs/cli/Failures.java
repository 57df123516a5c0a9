package dev.exactdraw.jobs.cli;

import dev.exactdraw.internal.Internal;
import dev.exactdraw.internal.Spelling;
import dev.exactdraw.model.program.RunFault;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns a failure into one message and an exit status. */
@Internal
public final class Failures {
  private Failures() {}

  /** Prints the failure and returns the exit status. */
  public static int report(Throwable thrown, PrintWriter err, boolean verbose) {
    Throwable failure =
        thrown instanceof ExecutionException && thrown.getCause() != null
            ? thrown.getCause()
            : thrown;
    if (failure instanceof Streams.ClosedPipeException) {
      return ExitCode.OK;
    }
    if (verbose) {
      failure.printStackTrace(err);
    }
    err.println("exactdraw: " + describe(failure));
    return failure instanceof IllegalArgumentException
            || failure instanceof ParameterException
            || failure instanceof RunFault
        ? ExitCode.USAGE
        : ExitCode.SOFTWARE;
  }

  /** Says what went wrong in words, without a stack trace. */
  public static String describe(Throwable failure) {
    String message = failure.getMessage();
    if (failure instanceof ParameterException usage) {
      return describeUsage(usage);
    } else if (failure instanceof UncheckedIOException io) {
      IOException cause = Objects.requireNonNull(io.getCause());
      return cause.toString().equals(message) ? describe(cause) : message + ": " + describe(cause);
    } else if (failure instanceof NoSuchFileException) {
      return "no such file or folder: " + message;
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied: " + message;
    } else if (failure instanceof FileAlreadyExistsException) {
      return "a file is in the way: " + message;
    } else if (failure instanceof OutOfMemoryError) {
      return "out of memory ("
          + message
          + "). Give Java more, as with JAVA_OPTS=-Xmx4g, or keep a job's keys on disk with"
          + " --state-backend rocksdb";
    }
    boolean expected =
        failure instanceof IllegalArgumentException
            || failure instanceof IllegalStateException
            || failure instanceof ArithmeticException
            || failure instanceof IOException;
    return expected && message != null ? message : failure + " (--verbose shows where)";
  }

  private static String describeUsage(ParameterException failure) {
    CommandSpec command = failure.getCommandLine().getCommandSpec();
    String message = failure.getMessage();
    if (failure instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String typed = unmatched.getUnmatched().get(0);
      boolean isOption = typed.startsWith("-");
      if (isOption || command.parent() == null) {
        var known = isOption ? command.optionsMap().keySet() : command.subcommands().keySet();
        String name = typed.split("=", 2)[0];
        message =
            (isOption ? "unknown option '" : "unknown command '")
                + name
                + Spelling.nearest(name, known).map(near -> "'; did you mean '" + near).orElse("")
                + "'";
      }
    }
    return message + " (see '" + command.qualifiedName() + " --help')";
  }
}
