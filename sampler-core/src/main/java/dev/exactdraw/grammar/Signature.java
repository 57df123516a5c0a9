package dev.exactdraw.grammar;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A call's name and parameters. A parameter that ends in "?" may be left out. One that ends in "…"
 * repeats, and is counted from 0; the last two may repeat in turn. One that ends in "?…" repeats,
 * and may be -inf. One named "d" is a distribution. An optional "low" or "high" may be infinite,
 * and weights that stand alone may have labels.
 */
record Signature(String name, List<String> parameters) {
  static Signature of(String name, String parameters) {
    return new Signature(name, List.of(parameters.split(" ", -1)));
  }

  private List<String> names() {
    return parameters.stream().map(parameter -> parameter.replaceAll("[?…]", "")).toList();
  }

  private int fixedCount() {
    return (int) parameters.stream().filter(parameter -> !parameter.endsWith("…")).count();
  }

  /** The name of the argument at {@code index}, such as "mean" or "w3". */
  String nameOf(int index) {
    int fixed = fixedCount();
    int repeating = parameters.size() - fixed;
    return index < fixed
        ? names().get(index)
        : names().get(fixed + (index - fixed) % repeating) + (index - fixed) / repeating;
  }

  /** Whether the argument at {@code index} is a distribution. */
  boolean takesDistribution(int index) {
    return takesSeveralDistributions()
        ? index % 2 == 1
        : index == 0 && parameters.get(0).equals("d");
  }

  boolean takesSeveralDistributions() {
    return parameters.contains("d…");
  }

  boolean takesLabels() {
    return parameters.equals(List.of("w…"));
  }

  /** Whether this infinity, as the argument at {@code index}, is as good as none. */
  boolean isLeftOutBy(Syntax.Infinity infinity, int index) {
    return parameters.get(parameters.size() - 1).endsWith("?…")
        ? infinity.negative()
        : index < parameters.size()
            && parameters.get(index).equals(infinity.negative() ? "low?" : "high?");
  }

  List<String> fixedNames() {
    return names().subList(0, fixedCount());
  }

  boolean has(String parameter) {
    return fixedNames().contains(parameter);
  }

  /** Whether both have the same parameter at this index. */
  boolean sharesPlace(int index, Signature other) {
    return index < Math.min(fixedCount(), other.fixedCount())
        && nameOf(index).equals(other.nameOf(index));
  }

  /** Puts the arguments in the order of the parameters, with null for one left out. */
  @Nullable Syntax[] arrange(Syntax.Call call, Source source) {
    int fixed = fixedCount();
    int repeating = parameters.size() - fixed;
    int given = call.arguments().size();
    if (repeating == 0 ? given > fixed : given <= fixed || (given - fixed) % repeating != 0) {
      throw source.error(
          call.at(),
          "expected "
              + this
              + ", but found "
              + given
              + (given == 1 ? " argument" : " arguments")
              + (given > fixed
                  ? ForeignNames.ofSurplus(name).map(words -> ": " + words).orElse("")
                  : ""));
    }
    @Nullable Syntax[] arranged = new Syntax[repeating == 0 ? fixed : given];
    boolean namedSeen = false;
    for (int i = 0; i < given; i++) {
      Syntax argument = call.arguments().get(i);
      int place = i;
      if (argument instanceof Syntax.Named named) {
        place = placeOf(named, source);
        namedSeen = true;
      } else if (namedSeen && i < fixed) {
        throw source.error(
            argument.at(),
            "after name=value, the other arguments of " + this + " need their names too");
      }
      if (arranged[place] != null) {
        throw source.error(argument.at(), name + ": " + nameOf(place) + " is given twice");
      }
      arranged[place] = valueOf(argument, source);
    }
    for (int i = 0; i < arranged.length; i++) {
      if (arranged[i] == null && (i >= fixed || !parameters.get(i).endsWith("?"))) {
        throw source.error(call.at(), nameOf(i) + " is missing from " + this);
      }
    }
    return arranged;
  }

  private Syntax valueOf(Syntax argument, Source source) {
    if (argument instanceof Syntax.Labelled labelled) {
      if (!takesLabels()) {
        throw source.error(labelled.at(), name + " takes no labels: only categorical does");
      }
      return labelled.value();
    }
    return argument instanceof Syntax.Named named ? named.value() : argument;
  }

  private int placeOf(Syntax.Named named, Source source) {
    List<String> known = fixedNames();
    int place = known.indexOf(named.name());
    if (place < 0) {
      throw source.error(
          named.at(),
          this
              + " has an "
              + Source.unknown("parameter", named.name(), known)
              + (known.isEmpty() ? ": its arguments have no names" : ""));
    }
    return place;
  }

  /** Runs a factory, and points a refusal at the argument that it names. */
  <T> T located(Syntax.Call call, @Nullable Syntax[] arranged, Source source, Supplier<T> factory) {
    try {
      return factory.get();
    } catch (IllegalArgumentException e) {
      int at = call.at();
      if (e instanceof ParameterException refusal) {
        Syntax argument = argumentNamed(refusal.parameter(), arranged);
        at = argument == null ? at : argument.at();
      }
      throw source.error(at, e.getMessage()).causedBy(e);
    }
  }

  private @Nullable Syntax argumentNamed(String parameter, @Nullable Syntax[] arranged) {
    String stem = has(parameter) ? parameter : parameter.replaceAll("[0-9]", "");
    int place = names().indexOf(stem);
    if (place >= 0 && !stem.equals(parameter)) {
      place +=
          Integer.parseInt(parameter.substring(stem.length())) * (parameters.size() - fixedCount());
    }
    return place >= 0 && place < arranged.length ? arranged[place] : null;
  }

  /** The call, with "=" after each parameter that is not in its place in the usual one. */
  String beside(Signature usual) {
    int fixed = fixedCount();
    int shown = fixed + 2 * (parameters.size() - fixed);
    return IntStream.range(0, shown)
        .mapToObj(
            i ->
                i < fixed && parameters.get(i).endsWith("?")
                    ? "[" + nameOf(i) + "]"
                    : nameOf(i) + (i >= fixed || sharesPlace(i, usual) ? "" : "="))
        .collect(Collectors.joining(", ", name + "(", shown > fixed ? ", ...)" : ")"));
  }

  @Override
  public String toString() {
    return beside(this);
  }
}
