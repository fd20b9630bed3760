package dev.lemmacheck.algorithmic;

import org.apiguardian.api.API;

/** Ends work that has grown past what is worth computing. It is control flow, so it has no stack trace. */
@API(status = API.Status.INTERNAL)
public final class LimitPassed extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** @param what a clause in lower case, such as {@code the run passed 100 steps} */
    public LimitPassed(String what) {
        super(what, null, false, false);
    }

    /** What a run that was ended by this reports. */
    public Divergence divergence() {
        return divergence("A limit does not prove a loop.");
    }

    /** As {@link #divergence()}, with a sentence on what else is known. */
    public Divergence divergence(String remark) {
        return new Divergence(false, "It was stopped because " + getMessage() + ". " + remark);
    }
}
