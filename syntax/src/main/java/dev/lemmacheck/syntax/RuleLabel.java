package dev.lemmacheck.syntax;

import org.apiguardian.api.API;

/**
 * A rule as traces and reports name it.
 *
 * @param name in ASCII, and distinct from every other rule of both sides of its calculus
 * @param text the rule on one line, in the ASCII notation
 */
@API(status = API.Status.STABLE)
public record RuleLabel(String name, String text) {}
