package dev.lemmacheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lemmacheck.syntax.Symbols;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Locale;
import java.util.Map;

/**
 * A stream of lines, in UTF-8 whatever the locale. All text passes through here, so that no control character
 * of a user's file or a checker's answer can drive the terminal.
 */
final class Output {
    /** What the other end can show. */
    record Look(boolean terminal, boolean symbols, boolean colour) {
        static final Look PLAIN = new Look(false, false, false);

        static Look of(boolean terminal, String encoding, Map<String, String> environment) {
            boolean capable = terminal && !"dumb".equals(environment.get("TERM"));
            return new Look(
                    capable,
                    terminal && encoding.equalsIgnoreCase("UTF-8"),
                    capable && environment.getOrDefault("NO_COLOR", "").isEmpty());
        }
    }

    /** Nobody reads the results any more. */
    static final class Closed extends RuntimeException {}

    private final OutputStream stream;
    private final Look look;
    private final boolean essential;
    private final StringBuilder pending = new StringBuilder();

    private Output(OutputStream stream, Look look, boolean essential) {
        this.stream = stream;
        this.look = look;
        this.essential = essential;
    }

    /** A failure to write ends the command. */
    static Output results(OutputStream stream, Look look) {
        return new Output(stream, look, true);
    }

    /** A failure to write is ignored: there is nowhere to report it. */
    static Output messages(OutputStream stream, Look look) {
        return new Output(stream, look, false);
    }

    boolean isTerminal() {
        return look.terminal();
    }

    boolean hasSymbols() {
        return look.symbols();
    }

    boolean hasColour() {
        return look.colour();
    }

    /** Text in the ASCII notation, as this stream shows it. */
    String notation(String ascii) {
        return look.symbols() ? Symbols.unicode(ascii) : ascii;
    }

    /** For what draws on the terminal itself, and prints no text of the user's. */
    PrintStream raw() {
        return new PrintStream(stream, true, UTF_8);
    }

    Output text(String text) {
        return text(Style.PLAIN, text);
    }

    synchronized Output text(Style style, String text) {
        pending.append(look.colour() ? style.around(harmless(text)) : harmless(text));
        return this;
    }

    synchronized void line(String text) {
        text(text).line();
    }

    /** Ends the line, and sends it. */
    synchronized void line() {
        byte[] bytes = pending.append('\n').toString().getBytes(UTF_8);
        pending.setLength(0);
        try {
            stream.write(bytes);
            stream.flush();
        } catch (IOException failure) {
            if (essential) {
                String why = String.valueOf(failure.getMessage());
                throw why.toLowerCase(Locale.ROOT).contains("pipe")
                        ? new Closed()
                        : new UsageError("cannot write to standard output: " + why);
            }
        }
    }

    /** Control and direction characters become escapes of the kind that JSON reads. */
    static String harmless(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            int type = Character.getType(next);
            if ((type == Character.CONTROL && next != '\n')
                    || type == Character.FORMAT
                    || type == Character.LINE_SEPARATOR
                    || type == Character.PARAGRAPH_SEPARATOR) {
                safe.append(String.format("\\u%04x", (int) next));
            } else {
                safe.append(next);
            }
        }
        return safe.toString();
    }
}
