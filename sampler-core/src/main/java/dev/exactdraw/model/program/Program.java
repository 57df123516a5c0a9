package dev.exactdraw.model.program;

import dev.exactdraw.grammar.TextException;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.model.reaction.Reaction;
import dev.exactdraw.model.run.Action;
import dev.exactdraw.model.run.Node;
import dev.exactdraw.model.syntax.ModelText;
import dev.exactdraw.model.value.Value;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/**
 * A checked model, with its params and dt worked in. Threads share it.
 *
 * @param variables in the order in which the file first assigns them
 * @param cells what a row supplies; a column may be there as a number and as a text
 * @param counts the variables of the reactions
 * @param reads what each statement reads, by where it starts
 * @param mistake a constant that every run would fail on. Setting a param may mend it
 */
public record Program(
    ModelText text,
    Value dt,
    List<Variable> variables,
    List<Cell> cells,
    List<Output> outputs,
    List<Action> start,
    List<Reaction> reactions,
    List<Count> counts,
    List<Action> step,
    int drawSites,
    NavigableMap<Integer, Map<String, Node>> reads,
    @Nullable TextException mistake) {

  /** A variable, and its place in the state of a run. */
  public record Variable(String name, int slot, boolean text, boolean shared) {}

  /** A use of a column, and its first place. */
  public record Cell(String column, boolean text, int at) {}

  /** A variable or a cell, by its slot. */
  public record Output(String name, boolean isCell, int slot, int at) {}

  /** A variable that a reaction names, and where. */
  public record Count(Variable variable, int at) {}

  /** Refuses a program that no run could finish. */
  public Program checked() {
    if (mistake != null) {
      throw text.refusal(mistake);
    }
    return this;
  }

  public Variable variable(String name) {
    for (Variable variable : variables) {
      if (variable.name().equals(name)) {
        return variable;
      }
    }
    List<String> names = variables.stream().map(Variable::name).toList();
    throw new IllegalArgumentException(
        "%s has no variable '%s'. It has %s"
            .formatted(text.name(), Excerpt.of(name), Excerpt.of(String.join(", ", names))));
  }

  /** A refusal that points at a place in the model. */
  public IllegalArgumentException refusal(int at, String problem) {
    return text.refusal(new TextException(at, problem));
  }
}
