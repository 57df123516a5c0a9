package dev.exactdraw.grammar;

/** A refused parameter. It carries the name, so that a parser can point at its place. */
public final class ParameterException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String parameter;

  public ParameterException(String family, String parameter, String problem) {
    super(family + ": " + parameter + " " + problem);
    this.parameter = parameter;
  }

  public String parameter() {
    return parameter;
  }
}
