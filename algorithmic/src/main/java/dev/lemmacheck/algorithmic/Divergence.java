package dev.lemmacheck.algorithmic;

/**
 * Why a run counts as not ending.
 *
 * @param proven whether the evidence proves a loop; a limit that was passed does not
 * @param evidence one or two sentences for the user
 */
public record Divergence(boolean proven, String evidence) {}
