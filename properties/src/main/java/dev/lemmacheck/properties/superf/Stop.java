package dev.lemmacheck.properties.superf;

/** NormalForms an evaluation without a value. It is control flow, so it has no stack trace. */
final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    enum Reason {
        /** A value was used as what it is not. */
        STUCK,
        /** An assumed function has no result to give, like {@code head} of an empty list. */
        NO_RESULT,
        OUT_OF_STEPS
    }

    private final Reason reason;

    Stop(Reason reason, String detail) {
        super(detail, null, false, false);
        this.reason = reason;
    }

    static Stop stuck(Value found, String expected) {
        return new Stop(Reason.STUCK, found.kind() + " is used as " + expected);
    }

    Reason reason() {
        return reason;
    }
}
