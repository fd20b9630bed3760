package dev.lemmacheck.algorithmic.superf;

/** Ends a run early. It is control flow, so it has no stack trace. */
abstract sealed class Halt extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Halt(String reason) {
        super(reason, null, false, false);
    }

    /** C-Fail. */
    static final class Failed extends Halt {
        private static final long serialVersionUID = 1;

        Failed(String reason) {
            super(reason);
        }
    }

    /** A limit was passed. */
    static final class Limit extends Halt {
        private static final long serialVersionUID = 1;

        Limit(String reason) {
            super(reason);
        }
    }
}
