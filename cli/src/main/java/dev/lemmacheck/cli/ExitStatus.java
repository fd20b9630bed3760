package dev.lemmacheck.cli;

/** What the process tells a script. */
final class ExitStatus {
    static final int AS_EXPECTED = 0;
    static final int NOT_AS_EXPECTED = 1;
    static final int BAD_INPUT = 2;
    static final int INTERNAL_ERROR = 3;

    /** What a shell reports of any program whose reader has left: the work was not finished, so it is not 0. */
    static final int PIPE_CLOSED = 141;

    private ExitStatus() {}
}
