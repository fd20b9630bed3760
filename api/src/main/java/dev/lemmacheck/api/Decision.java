package dev.lemmacheck.api;

import org.apiguardian.api.API;

/** What is said of a judgment, by a checker or by a calculus. */
@API(status = API.Status.STABLE)
public enum Decision {
    ACCEPT,
    REJECT,
    /** Nothing is said: a checker skips the judgment, or the search reached a bound. */
    UNDECIDED;

    /** {@link #ACCEPT} or {@link #REJECT}. */
    public static Decision of(boolean accepted) {
        return accepted ? ACCEPT : REJECT;
    }
}
