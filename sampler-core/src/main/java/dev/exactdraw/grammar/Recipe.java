package dev.exactdraw.grammar;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.real.Real;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A checked call of a family, which makes its distribution from the values of the holes. */
final class Recipe {
  private static final Real[] NO_VALUES = {};

  private final Source source;
  private final Syntax.Call call;
  private final Form form;
  private final List<String> labels;
  private final @Nullable Syntax[] arranged;
  private final Map<Integer, Function<Real[], Distribution>> parts = new HashMap<>();
  private final boolean oneOfSeveral;

  /** The distribution itself, if the call has no holes. */
  private final @Nullable Distribution fixed;

  /** A hole in the place of a law takes one of {@code apart}, and is refused if there are none. */
  Recipe(Source source, Syntax node, boolean oneOfSeveral, List<Distribution> apart) {
    if (!(node instanceof Syntax.Call found)) {
      throw source.error(
          node.at(),
          "expected a distribution, such as poisson(3.7) or constant(7), but found a number");
    }
    this.source = source;
    this.call = found;
    this.form = source.family(found).formOf(found, source);
    this.oneOfSeveral = oneOfSeveral;
    arranged = form.signature().arrange(call, source);
    labels = source.labels(call);
    fixed = checkArguments(apart) ? null : make(NO_VALUES);
  }

  /** Returns whether any argument waits for a hole. */
  private boolean checkArguments(List<Distribution> apart) {
    boolean open = false;
    for (int i = 0; i < arranged.length; i++) {
      Syntax argument = arranged[i];
      if (argument instanceof Syntax.Hole hole && !apart.isEmpty()) {
        parts.put(i, values -> apart.get(hole.index()));
      } else if (argument != null && form.signature().takesDistribution(i)) {
        Recipe part =
            new Recipe(source, argument, form.signature().takesSeveralDistributions(), apart);
        parts.put(i, part::bind);
        open |= part.fixed == null;
      } else if (argument instanceof Syntax.Infinity infinity
          && form.signature().isLeftOutBy(infinity, i)) {
        arranged[i] = null;
      } else if (argument != null) {
        open |= !(source.requireNumber(argument) instanceof Syntax.Known);
      }
    }
    return open;
  }

  Distribution bind(Real[] values) {
    return fixed != null ? fixed : make(values);
  }

  private Distribution make(Real[] values) {
    @Nullable Object[] worked = new Object[arranged.length];
    for (int i = 0; i < worked.length; i++) {
      Syntax argument = arranged[i];
      Function<Real[], Distribution> part = parts.isEmpty() ? null : parts.get(i);
      worked[i] =
          part != null
              ? part.apply(values)
              : argument == null ? null : source.number(argument, values);
    }
    Arguments arguments = new Arguments(worked, oneOfSeveral, labels);
    return form.signature().located(call, arranged, source, () -> form.factory().apply(arguments));
  }
}
