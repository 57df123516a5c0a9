package dev.exactdraw.jobs.draw;

import dev.exactdraw.Distributions;
import dev.exactdraw.family.Catalogue;
import dev.exactdraw.grammar.CompoundText;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.grammar.Usage;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code exactdraw list}: the catalogue. */
@Command(
    name = "list",
    description = "Print the distributions, their parameters and their limits, or explain one.",
    footer = {"%nExamples:", "  exactdraw list", "  exactdraw list lognormal"})
public final class ListCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "NAME", arity = "0..1", description = "A distribution to explain.")
  @Nullable String name;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    if (name == null) {
      printAll(out);
    } else {
      explain(name.replaceFirst("(?s)\\(.*", "").strip().toLowerCase(Locale.ROOT), out);
    }
    return ExitCode.OK;
  }

  private static void explain(String name, PrintWriter out) {
    Family family = Catalogue.BUILT_IN.byName().get(name);
    Usage usage =
        Catalogue.usages().stream()
            .filter(row -> row.signature().startsWith(name + "("))
            .findFirst()
            .orElseThrow(
                () -> new IllegalArgumentException(Catalogue.BUILT_IN.explainUnknown(name)));
    (family == null ? List.of(usage.signature()) : family.calls()).forEach(out::println);
    out.println();
    if (family != null) {
      out.println(family.meaning());
    }
    out.println("Values: " + usage.support());
    out.println("Parameters: " + usage.limits());
    if (family != null && !Distributions.parse(family.instance()).hasStep()) {
      out.println("With no step, each value is rounded once, to the nearest double.");
    }
    out.println();
    out.println("Example:");
    out.println(
        "  exactdraw draw '"
            + (family == null ? CompoundText.instance(name) : family.instance())
            + "' -n 5 --seed 42");
  }

  private static void printAll(PrintWriter out) {
    List<Usage> rows = new ArrayList<>(Catalogue.usages());
    rows.add(0, new Usage("DISTRIBUTION", "VALUES", "PARAMETERS"));
    String layout = column(rows, Usage::signature) + column(rows, Usage::support) + "%s";
    for (Usage row : rows) {
      out.println(String.format(Locale.ROOT, layout, row.signature(), row.support(), row.limits()));
    }
    out.println();
    Catalogue.limits().forEach(out::println);
    out.println(
        "'exactdraw list NAME' explains one law, with its other parameters and an example.");
  }

  private static String column(List<Usage> rows, Function<Usage, String> cell) {
    return "%-" + rows.stream().map(cell).mapToInt(String::length).max().orElseThrow() + "s  ";
  }
}
