package dev.lemmacheck.algorithmic.superf;

import java.util.List;

/** A step, from 0, at which several rules applied. */
public record Overlap(int step, List<String> rules) {}
