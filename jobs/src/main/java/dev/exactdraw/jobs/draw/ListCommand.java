package dev.exactdraw.jobs.draw;

import dev.exactdraw.family.Catalogue;
import dev.exactdraw.grammar.Usage;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code exactdraw list}: the catalogue. */
@Command(
    name = "list",
    description = "Print the distributions, their parameters and their limits.",
    footer = {"%nExample:", "  exactdraw list | grep binomial"})
public final class ListCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Override
  public Integer call() {
    List<Usage> rows = new ArrayList<>(Catalogue.usages());
    rows.add(0, new Usage("DISTRIBUTION", "VALUES", "PARAMETERS"));
    String layout = column(rows, Usage::signature) + column(rows, Usage::support) + "%s";
    PrintWriter out = spec.commandLine().getOut();
    for (Usage row : rows) {
      out.println(String.format(Locale.ROOT, layout, row.signature(), row.support(), row.limits()));
    }
    out.println();
    Catalogue.limits().forEach(out::println);
    return ExitCode.OK;
  }

  private static String column(List<Usage> rows, Function<Usage, String> cell) {
    return "%-" + rows.stream().map(cell).mapToInt(String::length).max().orElseThrow() + "s  ";
  }
}
