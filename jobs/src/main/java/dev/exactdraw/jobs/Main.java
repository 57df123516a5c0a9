package dev.exactdraw.jobs;

import dev.exactdraw.internal.Internal;
import dev.exactdraw.jobs.audit.AuditCommand;
import dev.exactdraw.jobs.claims.ClaimsCommand;
import dev.exactdraw.jobs.cli.CoinFlips;
import dev.exactdraw.jobs.cli.Failures;
import dev.exactdraw.jobs.cli.Ranges;
import dev.exactdraw.jobs.cli.Streams;
import dev.exactdraw.jobs.draw.CdfCommand;
import dev.exactdraw.jobs.draw.DrawCommand;
import dev.exactdraw.jobs.draw.ListCommand;
import dev.exactdraw.jobs.epidemic.EpidemicCommand;
import dev.exactdraw.jobs.generate.GenerateCommand;
import dev.exactdraw.jobs.privatecounts.PrivateCountsCommand;
import dev.exactdraw.jobs.sample.SampleCommand;
import dev.exactdraw.jobs.serve.ServeCommand;
import dev.exactdraw.jobs.simulate.SimulateCommand;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code exactdraw} command. */
@Internal
@Command(
    name = "exactdraw",
    description = "Exact random variates, the same on every run and cluster.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "%nExample:",
      "  exactdraw draw 'poisson(3.7)' -n 5 --seed 42",
      "%nExit status: 0 done, 2 bad usage or input, 1 anything else.",
      "See 'exactdraw COMMAND --help' for a command's options."
    })
public final class Main {
  private static final Map<String, Class<?>> COMMANDS = new LinkedHashMap<>();

  static {
    // In the order of the help.
    COMMANDS.put("sample", SampleCommand.class);
    COMMANDS.put("simulate", SimulateCommand.class);
    COMMANDS.put("draw", DrawCommand.class);
    COMMANDS.put("cdf", CdfCommand.class);
    COMMANDS.put("list", ListCommand.class);
    COMMANDS.put("generate", GenerateCommand.class);
    COMMANDS.put("epidemic", EpidemicCommand.class);
    COMMANDS.put("claims", ClaimsCommand.class);
    COMMANDS.put("private-counts", PrivateCountsCommand.class);
    COMMANDS.put("audit", AuditCommand.class);
    COMMANDS.put("serve", ServeCommand.class);
  }

  @Option(
      names = "--verbose",
      scope = ScopeType.INHERIT,
      description = "Show Flink's logs, and the stack trace of a failure.")
  boolean verbose;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show the version.")
  boolean version;

  private Main() {}

  /** Runs a command and ends the JVM with its status, unless the JVM belongs to a cluster. */
  public static void main(String[] args) {
    List<String> callers =
        StackWalker.getInstance()
            .walk(frames -> frames.skip(1).map(StackWalker.StackFrame::getClassName).toList());
    boolean ownsJvm =
        callers.isEmpty() || callers.contains("org.apache.flink.client.cli.CliFrontend");
    if (ownsJvm) {
      Locale.setDefault(Locale.ROOT);
      // Flink's client prints the job's id there, which must not get among the results.
      System.setOut(System.err);
    }
    int status =
        run(
            args,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err));
    if (ownsJvm) {
      System.exit(status);
    } else if (status != ExitCode.OK) {
      throw new IllegalStateException("exactdraw ended with status " + status);
    }
  }

  /** Runs a command and returns its exit status. */
  public static int run(String[] args, OutputStream stdout, OutputStream stderr) {
    PrintWriter out = Streams.results(stdout);
    PrintWriter err = Streams.notes(stderr);
    Main main = new Main();
    try {
      try {
        return main.execute(commandLine(main, args).setOut(out).setErr(err), args);
      } finally {
        out.flush();
      }
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      return Failures.report(failure, err, main.verbose);
    } finally {
      err.flush();
    }
  }

  private int execute(CommandLine commandLine, String[] args) {
    for (int i = 0; i < args.length; i++) {
      // Java puts this character for bytes that it cannot decode, so two keys could become one.
      if (args[i].indexOf('\uFFFD') >= 0) {
        throw new IllegalArgumentException(
            "argument " + (i + 1) + " is not UTF-8, or Java does not run in a UTF-8 locale");
      }
    }
    ParseResult parsed = commandLine.parseArgs(args);
    if (CommandLine.printHelpIfRequested(parsed)) {
      return ExitCode.OK;
    }
    if (!parsed.hasSubcommand()) {
      commandLine.usage(commandLine.getErr());
      return ExitCode.USAGE;
    }
    if (verbose) {
      System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "info");
    }
    for (String argument : args) {
      CoinFlips.warn(argument, commandLine.getErr()::println);
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  private static CommandLine commandLine(Main main, String[] args) {
    CommandLine commandLine = new CommandLine(main);
    // Reading a command's options loads its classes: Flink's, for a job. So skip the others.
    if (args.length > 0 && COMMANDS.containsKey(args[0])) {
      commandLine.addSubcommand(args[0], COMMANDS.get(args[0]));
    } else {
      COMMANDS.forEach(commandLine::addSubcommand);
      commandLine.addSubcommand("completion", new Completion()).addSubcommand("help", new Help());
    }
    IVersionProvider version = () -> new String[] {"exactdraw " + version()};
    commandLine.getCommandSpec().versionProvider(version);
    commandLine.getSubcommands().values().forEach(c -> c.getCommandSpec().versionProvider(version));
    return commandLine
        .setExpandAtFiles(false)
        .setInterpolateVariables(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(28)
        .registerConverter(Long.class, Ranges::parseLong)
        .registerConverter(long.class, Ranges::parseLong)
        .registerConverter(Integer.class, Ranges::parseInt)
        .registerConverter(int.class, Ranges::parseInt);
  }

  private static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "(not packaged)");
  }

  @Command(
      name = "completion",
      description = "Print a script that completes commands and options in bash or zsh.",
      footer = {"%nExample:", "  source <(exactdraw completion)"})
  private static final class Completion implements Runnable {
    @Spec CommandSpec spec;

    @Override
    public void run() {
      spec.commandLine()
          .getOut()
          .print(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
    }
  }

  @Command(
      name = "help",
      description = "Show the help of a command.",
      footer = {"%nExample:", "  exactdraw help sample"})
  private static final class Help implements Runnable {
    @Spec CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "COMMAND", description = "Such as sample.")
    @Nullable String command;

    @Override
    public void run() {
      Map<String, CommandLine> known = spec.root().subcommands();
      CommandLine wanted = command == null ? spec.root().commandLine() : known.get(command);
      if (wanted == null) {
        throw new UnmatchedArgumentException(spec.root().commandLine(), List.of(command));
      }
      wanted.usage(spec.commandLine().getOut());
    }
  }
}
