package dev.lemmacheck.algorithmic.dk;

/**
 * An algorithm with one thing wrong.
 *
 * @param name of lower-case letters, digits and hyphens
 * @param description one sentence
 */
public record Fault(String name, String description, DkAlgorithm algorithm) {}
