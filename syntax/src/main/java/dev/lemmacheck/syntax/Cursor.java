package dev.lemmacheck.syntax;

import java.util.List;

/** A position in the tokens of one text, with the depth of nesting there. It makes the parsers' errors. */
final class Cursor {
    private final String text;
    private final List<Token> tokens;
    private final Language language;
    private int position;
    private int depth;
    private int deepest;

    Cursor(String text, Language language) {
        this.text = text;
        this.tokens = Lexer.split(text);
        this.language = language;
    }

    Language language() {
        return language;
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(position + ahead, tokens.size() - 1));
    }

    Token next() {
        Token token = peek();
        position++;
        return token;
    }

    boolean atEnd() {
        return peek().kind() == Token.Kind.END;
    }

    boolean holds(String symbol) {
        return tokens.stream().anyMatch(token -> token.is(symbol));
    }

    /** Whether the symbol is the last of the text, and stands nowhere else in it. */
    boolean endsAtFirst(String symbol) {
        int last = tokens.size() - 2;
        return last >= 0
                && tokens.get(last).is(symbol)
                && tokens.subList(0, last).stream().noneMatch(token -> token.is(symbol));
    }

    boolean skip(String symbol) {
        boolean found = peek().is(symbol);
        position += found ? 1 : 0;
        return found;
    }

    /** Skips a symbol that only a calculus with the form has. */
    boolean skip(String symbol, Language.Form form) {
        if (peek().is(symbol)) {
            needs(form, peek());
        }
        return skip(symbol);
    }

    void expect(String symbol) {
        if (!skip(symbol)) {
            throw expected("'" + symbol + "'");
        }
    }

    Token name() {
        if (peek().kind() != Token.Kind.NAME) {
            throw expected("a name");
        }
        return next();
    }

    void needs(Language.Form form, Token where) {
        if (!language.has(form)) {
            throw error(where, language.lacks(form));
        }
    }

    SyntaxError expected(String what) {
        return error(
                peek(), "expected " + what + ", but " + (atEnd() ? "the text ends" : "found '" + peek().brief() + "'"));
    }

    SyntaxError error(Token where, String reason) {
        return new SyntaxError(text, where.offset(), reason);
    }

    void enter() {
        depth++;
        reach(depth);
    }

    void leave() {
        depth--;
    }

    /** Starts a form that nests to the left, as {@code f x y} does: it deepens the tree, and not the parser's stack. */
    int startSpine() {
        int outside = deepest;
        deepest = depth;
        return outside;
    }

    void extendSpine() {
        reach(deepest + 1);
    }

    void endSpine(int outside) {
        reach(outside);
    }

    private void reach(int level) {
        deepest = Math.max(deepest, level);
        if (deepest > JudgmentReader.MAX_NESTING) {
            throw error(peek(), "nested deeper than the limit of " + JudgmentReader.MAX_NESTING);
        }
    }
}
