package dev.lemmacheck.algorithmic;

import org.apiguardian.api.API;

/**
 * Why a run counts as not ending.
 *
 * @param proven whether the evidence proves a loop; a limit that was passed does not
 * @param evidence one or two sentences for the user
 */
@API(status = API.Status.STABLE)
public record Divergence(boolean proven, String evidence) {}
