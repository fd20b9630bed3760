package dev.lemmacheck.cli.command;

import org.apiguardian.api.API;

/** What the process tells a script. */
@API(status = API.Status.INTERNAL)
public final class ExitStatus {
    public static final int AS_EXPECTED = 0;
    public static final int NOT_AS_EXPECTED = 1;
    public static final int BAD_INPUT = 2;
    public static final int INTERNAL_ERROR = 3;

    /** What a shell reports of any program whose reader has left: the work was not finished, so it is not 0. */
    public static final int PIPE_CLOSED = 141;

    private ExitStatus() {}
}
