package dev.lemmacheck.syntax;

import org.apiguardian.api.API;

/** Text that is no well-formed judgment of the calculus. The message has the place, the cause and a caret. */
@API(status = API.Status.STABLE)
public final class SyntaxError extends RuntimeException {
    private static final int SHOWN_EACH_SIDE = 60;

    private final int line;
    private final int column;
    private final String reason;
    private final String excerpt;

    SyntaxError(String text, int offset, String reason) {
        int start = text.lastIndexOf('\n', offset - 1) + 1;
        int end = text.indexOf('\n', offset) < 0 ? text.length() : text.indexOf('\n', offset);
        this.line =
                1 + (int) text.chars().limit(start).filter(each -> each == '\n').count();
        this.column = 1 + text.codePointCount(start, offset);
        this.reason = reason;
        int from = Math.max(start, offset - SHOWN_EACH_SIDE);
        int to = Math.min(end, offset + SHOWN_EACH_SIDE);
        String before = (from > start ? "..." : "") + visible(text.substring(from, offset));
        String after = visible(text.substring(offset, to)) + (to < end ? "..." : "");
        this.excerpt =
                (before + after).stripTrailing() + "\n" + " ".repeat(before.codePointCount(0, before.length())) + "^";
    }

    /** One column for each character, so that the caret lines up and a terminal is sent no command. */
    private static String visible(String text) {
        return text.replaceAll("[\\t\\r\\p{Z}]", " ").replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}]", "?");
    }

    /** From 1. */
    public int line() {
        return line;
    }

    /** From 1, in characters. */
    public int column() {
        return column;
    }

    /** The cause alone, such as {@code unbound type variable a}. */
    public String reason() {
        return reason;
    }

    /** Two lines: the text around the fault, and a caret under it. */
    public String excerpt() {
        return excerpt;
    }

    @Override
    public String getMessage() {
        return line + ":" + column + ": " + reason + "\n" + excerpt;
    }
}
