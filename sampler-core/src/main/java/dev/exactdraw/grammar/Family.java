package dev.exactdraw.grammar;

import dev.exactdraw.distribution.Distribution;
import java.util.List;
import java.util.function.Function;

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
  private final Function<Arguments, Distribution> factory;

  private Family(Builder builder, Function<Arguments, Distribution> factory) {
    this.vocabulary = builder.vocabulary;
    this.signature = builder.signature;
    this.usage = new Usage(signature.toString(), builder.support, builder.limits);
    this.examples = builder.examples;
    this.examplesOnBalls = builder.examplesOnBalls;
    this.factory = factory;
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

  Distribution make(Arguments arguments) {
    return factory.apply(arguments);
  }

  /** Collects a family's description. */
  public static final class Builder {
    private final Vocabulary vocabulary;
    private final Signature signature;
    private String support = "";
    private String limits = "";
    private List<String> examples = List.of();
    private List<String> examplesOnBalls = List.of();

    /** The parameters are separated by spaces, and marked as {@link Signature} says. */
    public Builder(Vocabulary vocabulary, String name, String parameters) {
      this.vocabulary = vocabulary;
      this.signature = Signature.of(name, parameters);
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
