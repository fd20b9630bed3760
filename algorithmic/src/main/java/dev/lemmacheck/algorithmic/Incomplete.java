package dev.lemmacheck.algorithmic;

/**
 * An algorithm that is not meant to accept all that is derivable. Where it rejects a derivable judgment, the two sides
 * do not count as disagreeing.
 */
public interface Incomplete extends Algorithm {}
