package dev.exactdraw.grammar;

/** A line of {@code exactdraw list}. */
public record Usage(String signature, String support, String limits) {}
