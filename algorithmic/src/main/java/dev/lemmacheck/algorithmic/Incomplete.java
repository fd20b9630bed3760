package dev.lemmacheck.algorithmic;

import org.apiguardian.api.API;

/**
 * An algorithm that is not meant to accept all that is derivable. Where it rejects a derivable judgment, the two sides
 * do not count as disagreeing.
 */
@API(status = API.Status.INTERNAL)
public interface Incomplete extends Algorithm {}
