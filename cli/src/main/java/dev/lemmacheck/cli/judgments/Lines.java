package dev.lemmacheck.cli.judgments;

import dev.lemmacheck.syntax.JudgmentReader;
import java.io.IOException;
import java.io.Reader;

/** Splits text at LF, CRLF or CR, and never holds more of a line than a judgment may be long. */
final class Lines {
    /** Room for the longest judgment, and for what may stand before it. */
    private static final int LONGEST = JudgmentReader.MAX_LENGTH + 100;

    private final Reader reader;
    private final char[] buffer = new char[8192];
    private final StringBuilder line = new StringBuilder();
    private int position;
    private int filled;
    private boolean afterReturn;
    private boolean tooLong;

    Lines(Reader reader) {
        this.reader = reader;
    }

    /** Moves to the next line, and tells whether there is one. */
    boolean advance() throws IOException {
        line.setLength(0);
        tooLong = false;
        while (position < filled || refill()) {
            char next = buffer[position++];
            boolean secondHalf = afterReturn && next == '\n';
            afterReturn = next == '\r';
            if (next != '\n' && next != '\r') {
                tooLong |= line.length() == LONGEST;
                if (!tooLong) {
                    line.append(next);
                }
            } else if (!secondHalf) {
                return true;
            }
        }
        return line.length() > 0;
    }

    private boolean refill() throws IOException {
        position = 0;
        filled = reader.read(buffer);
        return filled > 0;
    }

    /** The line, or its start if it is too long. */
    String text() {
        return line.toString();
    }

    boolean isTooLong() {
        return tooLong;
    }
}
