package dev.exactdraw.grammar;

import dev.exactdraw.distribution.Distribution;
import java.util.function.Function;

/** One way to give a family's parameters. */
record Form(Signature signature, Function<Arguments, Distribution> factory) {}
