package dev.exactdraw.grammar;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.internal.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a family of laws says about itself. The parser, {@code exactdraw list}, the property tests
 * and the check of the manual all read it from here.
 */
public final class Family {
  private final Vocabulary vocabulary;
  private final Signature signature;
  private final Usage usage;
  private final List<String> examples;
  private final List<String> examplesOnBalls;
  private final List<Form> forms;
  private final String meaning;
  private final String instance;

  private Family(Builder builder, Function<Arguments, Distribution> factory) {
    this.vocabulary = builder.vocabulary;
    this.signature = builder.signature;
    this.usage = new Usage(signature.toString(), builder.support, builder.limits);
    this.examples = builder.examples;
    this.examplesOnBalls = builder.examplesOnBalls;
    this.forms =
        Stream.concat(Stream.of(new Form(signature, factory)), builder.byName.stream()).toList();
    this.meaning = builder.meaning;
    this.instance = builder.instance;
  }

  public String name() {
    return signature.name();
  }

  /** The name of the argument at {@code index}, such as "mean" or "w3". */
  public String parameter(int index) {
    return signature.nameOf(index);
  }

  public Usage usage() {
    return usage;
  }

  public String meaning() {
    return meaning;
  }

  public String instance() {
    return instance;
  }

  /** Each way to write a call, the usual one first. */
  public List<String> calls() {
    return forms.stream().map(form -> form.signature().beside(signature)).toList();
  }

  public List<String> examples() {
    return examples;
  }

  public List<String> examplesOnBalls() {
    return examplesOnBalls;
  }

  /** Where the text of this family's laws can be read. */
  public Vocabulary vocabulary() {
    return vocabulary;
  }

  Signature signature() {
    return signature;
  }

  /** The form whose parameters the call names. */
  Form formOf(Syntax.Call call, Source source) {
    List<Form> fitting = forms;
    for (Syntax argument : call.arguments()) {
      if (argument instanceof Syntax.Named named) {
        fitting = fitting.stream().filter(form -> form.signature().has(named.name())).toList();
        if (fitting.isEmpty()) {
          throw source.error(named.at(), explainParameter(named, source));
        }
      }
    }
    Signature chosen = fitting.get(0).signature();
    for (int i = 0; !chosen.equals(signature) && i < call.arguments().size(); i++) {
      Syntax argument = call.arguments().get(i);
      if (!(argument instanceof Syntax.Named) && !chosen.sharesPlace(i, signature)) {
        throw source.error(argument.at(), "this argument needs its name: write " + allCalls());
      }
    }
    return fitting.get(0);
  }

  private String allCalls() {
    return String.join(" or ", calls());
  }

  private String explainParameter(Syntax.Named named, Source source) {
    String name = named.name();
    if (signature.takesLabels()) {
      String typed = source.text().substring(named.at(), named.at() + name.length());
      String advice =
          ForeignNames.ofParameter(name(), name)
              .map(words -> ". As a parameter of another library: " + words)
              .orElse("");
      return "the weights of %s have no names. To draw labels, write %s(\"%s\": 5, \"other\": 4)%s"
          .formatted(name(), name(), Excerpt.of(typed), advice);
    }
    List<String> known =
        forms.stream().flatMap(form -> form.signature().fixedNames().stream()).toList();
    if (known.contains(name)) {
      return "%s does not go with the other parameters: write %s%s"
          .formatted(
              name, allCalls(), ForeignNames.ofMix(name()).map(words -> ". " + words).orElse(""));
    }
    String advice =
        ForeignNames.ofParameter(name(), name)
            .or(() -> Spelling.nearest(name, known).map(near -> "did you mean '" + near + "'?"))
            .orElse(
                known.isEmpty()
                    ? "its arguments have no names"
                    : "see 'exactdraw list " + name() + "'");
    return "%s has an unknown parameter '%s': %s".formatted(allCalls(), Excerpt.of(name), advice);
  }

  /** Collects a family's description. */
  public static final class Builder {
    private final Vocabulary vocabulary;
    private final Signature signature;
    private final List<Form> byName = new ArrayList<>();
    private String meaning = "";
    private String instance = "";
    private String support = "";
    private String limits = "";
    private List<String> examples = List.of();
    private List<String> examplesOnBalls = List.of();

    /** The parameters are separated by spaces, and marked as {@link Signature} says. */
    public Builder(Vocabulary vocabulary, String name, String parameters) {
      this.vocabulary = vocabulary;
      this.signature = Signature.of(name, parameters);
    }

    /** One sentence, and the text of a typical law. */
    public Builder about(String sentence, String typical) {
      meaning = sentence;
      instance = typical;
      return this;
    }

    /** Other parameters, of which the new ones go by name only. */
    public Builder orByName(String parameters, Function<Arguments, Distribution> factory) {
      byName.add(new Form(Signature.of(signature.name(), parameters), factory));
      return this;
    }

    public Builder support(String values) {
      support = values;
      return this;
    }

    public Builder limits(String ranges) {
      limits = ranges;
      return this;
    }

    /**
     * Texts of laws that the double-double tier serves. The tests put a random number at each mark:
     * %u in (0, 1), %p near 0 or 1, %r from 0.01 to 100, %R from 0.1 to 10^13, a step at %s, and an
     * integer below 1,000 at %i, below 10^5 at %n and below 10^13 at %N.
     */
    public Builder examples(String... shapes) {
      examples = List.of(shapes);
      return this;
    }

    /** The same, for laws whose draws often need balls. */
    public Builder examplesOnBalls(String... shapes) {
      examplesOnBalls = List.of(shapes);
      return this;
    }

    public Family madeBy(Function<Arguments, Distribution> factory) {
      return new Family(this, factory);
    }
  }
}
