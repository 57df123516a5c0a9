package dev.exactdraw.model.program;

/** A run has met a value that its model does not allow. The same run would meet it again. */
public final class RunFault extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  RunFault(String message) {
    super(message);
  }
}
