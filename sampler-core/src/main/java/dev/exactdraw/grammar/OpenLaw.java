package dev.exactdraw.grammar;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.real.Real;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A call of a law in a model, with a hole for each of its numbers and of the laws within it. */
public final class OpenLaw {
  private final Source source;
  private final Syntax.Call call;
  private final List<Syntax> operands = new ArrayList<>();
  private final Recipe recipe;

  /** Checks all but the values of the numbers. */
  public OpenLaw(String text, Vocabulary vocabulary, Syntax.Call call) {
    this(new Source(text, vocabulary), call, index -> null);
  }

  private OpenLaw(Source source, Syntax.Call call, IntFunction<@Nullable Real> known) {
    this.source = source;
    this.call = call;
    recipe = new Recipe(source, withHoles(call, known), false, List.of());
  }

  /** The same, with the numbers that never change. A law that is then whole is made at once. */
  public OpenLaw knowing(IntFunction<@Nullable Real> known) {
    return new OpenLaw(source, call, known);
  }

  private Syntax withHoles(Syntax law, IntFunction<@Nullable Real> known) {
    if (!(law instanceof Syntax.Call found)
        || !source.vocabulary().byName().containsKey(found.name())) {
      throw source.error(
          law.at(),
          "expected a law here, such as normal(0, 1) or constant(7). To bound a number, use min"
              + " and max");
    }
    Signature signature = source.family(found).formOf(found, source).signature();
    signature.arrange(found, source);
    List<Syntax> arguments = new ArrayList<>();
    for (Syntax argument : found.arguments()) {
      if (argument instanceof Syntax.Named named) {
        boolean isLaw = signature.takesDistribution(signature.fixedNames().indexOf(named.name()));
        arguments.add(
            new Syntax.Named(named.at(), named.name(), opened(named.value(), isLaw, known)));
      } else if (argument instanceof Syntax.Labelled labelled) {
        arguments.add(
            new Syntax.Labelled(
                labelled.at(), labelled.label(), opened(labelled.value(), false, known)));
      } else {
        arguments.add(opened(argument, signature.takesDistribution(arguments.size()), known));
      }
    }
    if (law != call && !source.labels(found).isEmpty()) {
      throw source.error(law.at(), "a law with labels goes into no other law");
    }
    return new Syntax.Call(found.at(), found.name(), arguments);
  }

  private Syntax opened(Syntax argument, boolean isLaw, IntFunction<@Nullable Real> known) {
    if (isLaw) {
      return withHoles(argument, known);
    }
    if (argument instanceof Syntax.Infinity) {
      return argument;
    }
    int index = operands.size();
    operands.add(argument);
    Real value = known.apply(index);
    return value == null
        ? new Syntax.Hole(argument.at(), index)
        : new Syntax.Known(argument.at(), value);
  }

  /** What stands in the holes, in the order written. */
  public List<Syntax> operands() {
    return operands;
  }

  public boolean hasLabels() {
    return !source.labels(call).isEmpty();
  }

  /** Takes a value for each operand. */
  public Distribution bind(Real[] values) {
    return recipe.bind(values);
  }
}
