package dev.exactdraw.model.program;

import dev.exactdraw.model.run.Node;

/** A checked expression, and whether it gives a text. */
record Typed(Node node, boolean text) {}
