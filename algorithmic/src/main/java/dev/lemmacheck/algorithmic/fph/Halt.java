package dev.lemmacheck.algorithmic.fph;

/** Ends a run: the paper's fail, or a limit that was passed. */
final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Halt() {
        super(null, null, false, false);
    }
}
