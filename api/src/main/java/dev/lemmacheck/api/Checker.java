package dev.lemmacheck.api;

import org.apiguardian.api.API;

/**
 * A type checker under test. It is called on a thread of ours, for one judgment at a time.
 *
 * @param <T> the judgment, as text or as a syntax tree
 */
@API(status = API.Status.STABLE)
@FunctionalInterface
public interface Checker<T> {
    /**
     * Decides a well-formed judgment, or skips it with {@link Decision#UNDECIDED}.
     *
     * @throws Exception which counts as a crash, never as a rejection
     */
    Decision check(T judgment) throws Exception;
}
