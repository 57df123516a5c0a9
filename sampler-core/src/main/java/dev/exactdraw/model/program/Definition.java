package dev.exactdraw.model.program;

import dev.exactdraw.grammar.TextException;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.internal.Spelling;
import dev.exactdraw.model.run.Frame;
import dev.exactdraw.model.syntax.ModelText;
import dev.exactdraw.model.syntax.Statement;
import dev.exactdraw.model.syntax.StatementReader;
import dev.exactdraw.model.syntax.Tokens;
import dev.exactdraw.model.value.Value;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that a model's values depend on, as text: what ships in a job.
 *
 * @param set the params that were given other values, by name
 */
public record Definition(ModelText text, Map<String, String> set, String dt)
    implements Serializable {
  public static Definition of(ModelText text) {
    return new Definition(text, Map.of(), "1");
  }

  /** Refuses every mistake but those that other params could mend. */
  public Program compile() {
    try {
      return compiler().compile(setValues());
    } catch (TextException e) {
      throw text.refusal(e);
    }
  }

  private Compiler compiler() {
    return new Compiler(text, StatementReader.read(text.text()), constant("dt", dt));
  }

  private Map<String, Value> setValues() {
    Map<String, Value> values = new HashMap<>();
    set.forEach((name, value) -> values.put(name, constant(name, value)));
    return values;
  }

  private Map<String, Typed> typedParams() {
    Compiler compiler = compiler();
    compiler.compile(setValues());
    return compiler.params();
  }

  /** A param that holds a text takes one with or without its quotes. */
  public Definition withParam(String name, String value) {
    Map<String, Typed> params = typedParams();
    Typed param = params.get(name);
    if (param == null) {
      throw new IllegalArgumentException(
          "%s has no param '%s': %s"
              .formatted(
                  text.name(),
                  Excerpt.of(name),
                  Spelling.nearest(name, params.keySet())
                      .map(near -> "did you mean '" + near + "'?")
                      .orElse(
                          params.isEmpty()
                              ? "it has no line such as 'param beta = 0.3'"
                              : "it has " + Excerpt.of(String.join(", ", params.keySet())))));
    }
    String written =
        param.text() && !value.startsWith("\"") ? Value.ofText(value).toString() : value;
    if (constant(name, written).isText() != param.text()) {
      throw new IllegalArgumentException(
          "%s must be a %s, but is %s"
              .formatted(name, param.text() ? "text" : "number", Excerpt.of(value)));
    }
    Map<String, String> more = new HashMap<>(set);
    more.put(name, written);
    return new Definition(text, Map.copyOf(more), dt);
  }

  public Definition withDt(String value) {
    Value span = constant("dt", value);
    if (span.isText() || span.real().rational() == null || span.signum() <= 0) {
      throw new IllegalArgumentException(
          "dt must be a rational above 0, such as 0.5 or 1/12, but is " + Excerpt.of(value));
    }
    return new Definition(text, set, span.toString());
  }

  private static Value constant(String name, String value) {
    try {
      String line = ModelText.of(name, value.strip()).text();
      Expressions alone = new Expressions(line, new Scope(List.of(), Value.ONE));
      return alone.any(StatementReader.expression(line)).node().evaluate(new Frame(0));
    } catch (TextException e) {
      throw new IllegalArgumentException(
          "%s must be a constant, such as 0.25 or 1/12, but is '%s': %s"
              .formatted(name, Excerpt.of(value), e.problem()),
          e);
    }
  }

  /** Each param's value, as text. */
  public Map<String, String> params() {
    Map<String, String> values = new LinkedHashMap<>();
    typedParams()
        .forEach((name, typed) -> values.put(name, typed.node().evaluate(new Frame(0)).toString()));
    return values;
  }

  /**
   * The model without its comments and spacing, a statement a line. Checkpoints store these lines
   * and compare them, so they must never change.
   */
  public List<String> lines() {
    List<String> lines = new ArrayList<>(List.of("dt = " + dt));
    params().forEach((name, value) -> lines.add("param " + name + " = " + value));
    for (Statement statement : StatementReader.read(text.text())) {
      String line =
          Tokens.respaced(text.text().substring(statement.span().from(), statement.span().to()));
      if (statement instanceof Statement.Assignment assignment) {
        lines.add(assignment.section() + ": " + line);
      } else if (!(statement instanceof Statement.Param)) {
        lines.add(line);
      }
    }
    return lines;
  }

  /** Says how two lists of {@link #lines} differ, if they do. */
  public static Optional<String> difference(List<String> stored, List<String> now) {
    if (stored.equals(now)) {
      return Optional.empty();
    }
    int shorter = Math.min(stored.size(), now.size());
    int first = 0;
    while (first < shorter && stored.get(first).equals(now.get(first))) {
      first++;
    }
    List<String> gone =
        missing(stored.subList(first, stored.size()), now.subList(first, now.size()));
    List<String> added =
        missing(now.subList(first, now.size()), stored.subList(first, stored.size()));
    if (gone.isEmpty() && added.isEmpty()) {
      return Optional.of(
          "its lines were moved or repeated, from '%s' on"
              .formatted(Excerpt.of((first < now.size() ? now : stored).get(first))));
    }
    return Optional.of(
        Stream.of(quoted("it had ", gone), quoted("it now has ", added))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", and ")));
  }

  private static List<String> missing(List<String> lines, List<String> others) {
    Set<String> there = new HashSet<>(others);
    return lines.stream().filter(line -> !there.contains(line)).toList();
  }

  private static String quoted(String opening, List<String> lines) {
    int shown = 3;
    String end = lines.size() > shown ? "' and " + (lines.size() - shown) + " more lines" : "'";
    return lines.isEmpty()
        ? ""
        : lines.stream()
            .limit(shown)
            .map(line -> line.length() > 300 ? line.substring(0, 300) + "..." : line)
            .collect(Collectors.joining("', '", opening + "'", end));
  }
}
