package dev.lemmacheck.algorithmic;

/** How a run of an algorithm ended. */
public enum Verdict {
    ACCEPT,
    /** No rule applies. */
    REJECT,
    /** It was seen to loop, or it passed a limit. */
    DIVERGE
}
