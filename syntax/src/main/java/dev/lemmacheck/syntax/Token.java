package dev.lemmacheck.syntax;

/**
 * One word of the notation.
 *
 * @param text for a symbol or keyword, its ASCII spelling
 */
record Token(Kind kind, String text, int offset) {
    enum Kind {
        NAME,
        NUMERAL,
        SYMBOL,
        END
    }

    private static final int LONGEST_SHOWN = 40;

    boolean is(String symbol) {
        return kind == Kind.SYMBOL && text.equals(symbol);
    }

    /** The text for a message, which a long name must not flood. */
    String brief() {
        return text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
    }
}
