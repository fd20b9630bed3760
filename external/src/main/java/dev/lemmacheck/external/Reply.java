package dev.lemmacheck.external;

import org.apache.commons.lang3.StringUtils;

/**
 * What a checker did with one request.
 *
 * @param what a phrase with nothing of the case in it, such as {@code exits with status 3}
 * @param said the part of its output that may explain it
 */
record Reply(Kind kind, String what, String said) {
    private static final int MOST_QUOTED = 400;

    /** The three answers, and the ways of giving none. */
    enum Kind {
        ACCEPT("accepts"),
        REJECT("rejects"),
        SKIP("skips"),
        NONSENSE("answers neither accept, reject nor skip"),
        FLOOD("floods its output"),
        DEATH("ends without an answer"),
        HANG("gives no answer in time");

        private final String phrase;

        Kind(String phrase) {
            this.phrase = phrase;
        }
    }

    static Reply of(Kind kind, String said) {
        return new Reply(kind, kind.phrase, StringUtils.abbreviate(said.strip(), MOST_QUOTED));
    }

    /** The end of the output is kept, since that is where a stack trace names its exception. */
    static Reply death(String what, String said) {
        return new Reply(Kind.DEATH, what, StringUtils.right(said.strip(), MOST_QUOTED));
    }

    boolean isVerdict() {
        return kind == Kind.ACCEPT || kind == Kind.REJECT;
    }

    boolean isAnswer() {
        return isVerdict() || kind == Kind.SKIP;
    }

    /** Completes the sentence "the checker ...". */
    String told() {
        return said.isEmpty() ? what : what + ", saying \"" + said + "\"";
    }
}
