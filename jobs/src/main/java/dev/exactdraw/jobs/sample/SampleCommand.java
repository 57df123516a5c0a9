package dev.exactdraw.jobs.sample;

import dev.exactdraw.flink.KeyTypeInfo;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.jobs.cli.CoinFlips;
import dev.exactdraw.jobs.input.RecurringKeys;
import dev.exactdraw.jobs.input.Rows;
import dev.exactdraw.jobs.input.TableOptions;
import dev.exactdraw.jobs.output.Lines;
import dev.exactdraw.jobs.output.OutputOptions;
import dev.exactdraw.jobs.output.columns.ColumnNames;
import dev.exactdraw.jobs.output.columns.Columns;
import dev.exactdraw.jobs.report.Figures;
import dev.exactdraw.jobs.run.JobOptions;
import dev.exactdraw.jobs.run.JobRun;
import dev.exactdraw.jobs.run.JobRunner;
import dev.exactdraw.jobs.table.Column;
import dev.exactdraw.jobs.table.Row;
import dev.exactdraw.jobs.table.Table;
import dev.exactdraw.jobs.table.TableReader;
import dev.exactdraw.jobs.table.raw.ColumnKind;
import dev.exactdraw.jobs.table.raw.InputException;
import dev.exactdraw.text.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code sample} command. */
@Internal
@Command(
    name = "sample",
    description = {
      "Draw values for each row of a table (a Flink job).",
      "Prints the input's columns, then 'draw' (the key's draw number, from 0) and 'value'."
    },
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExample:",
      "  exactdraw sample --input examples/flights-airport.csv \\",
      "      --key-column origin --key-column destination \\",
      "      --distribution 'poisson({count}/366)' --count 7 --seed 42"
    })
public final class SampleCommand implements Callable<Integer> {
  private static final List<String> ADDED_COLUMNS = List.of("draw", "value");

  @Spec CommandSpec spec;

  @Option(
      names = "--distribution",
      paramLabel = "TEMPLATE",
      description =
          "Such as 'poisson({rate}*7)', where {rate} is the number in that column. Default: each"
              + " row's own, from the column 'distribution'.")
  @Nullable String distribution;

  @Option(
      names = "--count",
      paramLabel = "N",
      description =
          "Draws for each row (default: 1), which may name columns, as {n}. With no --distribution, a column 'count' says it.")
  @Nullable String count;

  @Option(
      names = "--missing",
      paramLabel = "WHAT",
      description =
          "For a row with an empty or NA parameter: refuse (default), or keep it with empty results.")
  Missing missing = Missing.REFUSE;

  /** What happens to a row that lacks a parameter. */
  enum Missing {
    REFUSE,
    KEEP
  }

  @Mixin TableOptions table;
  @Mixin OutputOptions output;
  @Mixin JobOptions job;

  @Override
  public Integer call() {
    RowCounts.checkOption(count);
    Template template = distribution == null ? null : template(distribution);
    return new JobRunner(job).input(table).output(output).run(run -> sample(run, template));
  }

  private void sample(JobRun run, @Nullable Template template) {
    Table input = run.table();
    RowLaws laws = template == null ? RowLaws.inColumn(input) : RowLaws.of(template, input);
    if (template == null) {
      warnOfCoinFlips(input);
    }
    RowCounts counts =
        RowCounts.of(count, input, template == null, spec.commandLine().getErr()::println);
    RecurringKeys recurring = new RecurringKeys(run.keyColumns().isEmpty() ? 0 : input.rowCount());
    RequestParser parser =
        new RequestParser(
            laws, counts, missing == Missing.KEEP, run.keyColumns(), recurring, run.format());
    Rows<Request> rows = run.read(parser, TypeInformation.of(Request.class));
    parser.endCheck(rows.rowCount() == input.rowCount());
    if (parser.keptRows() > 0) {
      spec.commandLine()
          .getErr()
          .println(
              Figures.count(parser.keptRows(), "row")
                  + " with a missing parameter, and so no result.");
    }

    DataStream<Lines> lines =
        rows.records()
            .keyBy(Request::key, KeyTypeInfo.INSTANCE)
            .process(new SampleFunction(run.streams(), laws, run.format()), Lines.TYPE)
            .name("Draw")
            .uid("draw");
    List<String> header = new ArrayList<>(ColumnNames.beside(input.columnNames(), ADDED_COLUMNS));
    header.addAll(ADDED_COLUMNS);
    List<ColumnKind> kinds =
        new ArrayList<>(
            IntStream.range(0, input.columnNames().size()).mapToObj(run::kindAt).toList());
    kinds.addAll(List.of(ColumnKind.TYPED, parser.kindOfValues()));
    run.write(new Columns(header, kinds), lines, rows.recordCount());
  }

  /** A habit of writing shows in a table's first rows. */
  private void warnOfCoinFlips(Table input) {
    Column laws = input.column("distribution");
    try (TableReader reader = input.read()) {
      for (Row row = reader.next(); row != null && row.index() < 1000; row = reader.next()) {
        if (CoinFlips.warn(row.text(laws), spec.commandLine().getErr()::println)) {
          return;
        }
      }
    } catch (InputException badRow) {
      // The check of the rows reports it, or sends it to --rejects.
    }
  }

  private static Template template(String text) {
    try {
      Template template = Template.parse(text);
      if (template.names().isEmpty()) {
        template.bind();
      } else if (template.names().contains("?1") && !text.contains("{?1}")) {
        throw new IllegalArgumentException("write a column as {name}, not as ?");
      }
      return template;
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("--distribution: " + e.getMessage(), e);
    }
  }
}
