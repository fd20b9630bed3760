package dev.lemmacheck.algorithmic;

import org.apiguardian.api.API;

/** How a run of an algorithm ended. */
@API(status = API.Status.STABLE)
public enum Verdict {
    /** No work is left. */
    ACCEPT,
    /** No rule applies. */
    REJECT,
    /** It was seen to loop, or it passed a limit. */
    DIVERGE
}
