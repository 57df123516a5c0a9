package dev.exactdraw.law;

import dev.exactdraw.real.Real;

/** An argument that a law's text shows with its name. */
public record Named(String name, Real value) {
  @Override
  public String toString() {
    return name + "=" + value;
  }
}
