package dev.lemmacheck.algorithmic.superf;

/** Ends a run early. It is control flow, so it has no stack trace. */
abstract sealed class Halt extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Halt(String reason) {
        super(reason, null, false, false);
    }

    /** C-Fail. */
    static sealed class Failed extends Halt {
        private static final long serialVersionUID = 1;

        Failed(String reason) {
            super(reason);
        }
    }

    /** C-Fail, because of the SRLC. */
    static final class Suspicious extends Failed {
        private static final long serialVersionUID = 1;

        Suspicious() {
            super("it looks recursive: a bound with the same roots is being propagated (SRLC)");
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
