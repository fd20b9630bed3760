package dev.lemmacheck.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Splits text into tokens, and gives every symbol its ASCII spelling. */
final class Lexer {
    private static final Set<String> KEYWORDS = Set.of(
            "forall", "let", "in", "with", "if", "then", "else", "Top", "Bot", "Int", "Bool", "Unit", "True", "False");

    /** Each is listed before its prefixes. */
    private static final List<String> SYMBOLS = List.of(
            "=>>", "⇒⇒", "=>", "<=", "<:", "->", "|-", "|>", "/\\", "@@", "::", "(", ")", "[", "]", ",", ".", ":", "\\",
            "@", "^", "~", "=", "*", ">", "|", "&", "{", "}", "∨", "∧", "∀", "λ", "Λ", "→", "⊤", "⊥", "≤", "⊢", "⇐",
            "⇒", "▷", "∘", "•", "⊩", "·", "𝜆", "𝛬");

    /** The papers' mark of an existential variable, as a combining character after its letter. */
    private static final char HAT = 0x302;

    private Lexer() {}

    static List<Token> split(String text) {
        List<Token> tokens = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            int first = text.codePointAt(at);
            int start = at;
            if (isBlank(first)) {
                at++;
            } else if (first == '#' || text.startsWith("--", at)) {
                int end = text.indexOf('\n', at);
                at = end < 0 ? text.length() : end;
            } else if (isDigit(first)) {
                while (at < text.length() && isDigit(text.charAt(at))) {
                    at++;
                }
                tokens.add(new Token(Token.Kind.NUMERAL, text.substring(start, at), start));
            } else if (startsName(first)) {
                while (at < text.length() && (continuesName(text.codePointAt(at)) || text.charAt(at) == HAT)) {
                    at += Character.charCount(text.codePointAt(at));
                }
                String word = text.substring(start, at);
                if (word.indexOf(HAT) >= 0) {
                    tokens.add(new Token(Token.Kind.SYMBOL, "^", start));
                    word = word.replace(String.valueOf(HAT), "");
                }
                tokens.add(new Token(KEYWORDS.contains(word) ? Token.Kind.SYMBOL : Token.Kind.NAME, word, start));
            } else {
                String symbol = symbolAt(text, at);
                at += symbol.length();
                tokens.add(new Token(Token.Kind.SYMBOL, ascii(symbol), start));
            }
        }
        tokens.add(new Token(Token.Kind.END, "", text.stripTrailing().length()));
        return tokens;
    }

    /** Whether the text is read as one name. */
    static boolean isName(String text) {
        int at = 0;
        while (at < text.length() && continuesName(text.codePointAt(at))) {
            at += Character.charCount(text.codePointAt(at));
        }
        return at > 0 && at == text.length() && startsName(text.codePointAt(0)) && !KEYWORDS.contains(text);
    }

    private static String symbolAt(String text, int at) {
        for (String symbol : SYMBOLS) {
            if (text.startsWith(symbol, at)) {
                return symbol;
            }
        }
        int stray = text.codePointAt(at);
        if (stray == '<') {
            throw new SyntaxError(
                    text, at, "'<' stands only in '<:' and '<='; write a trace's instantiation as subtyping");
        }
        String shown =
                stray > ' ' && stray < 0x7f ? "'" + (char) stray + "'" : String.format(Locale.ROOT, "U+%04X", stray);
        throw new SyntaxError(text, at, "the character " + shown + " is not part of the notation");
    }

    private static String ascii(String symbol) {
        return switch (symbol) {
            case "::" -> ":";
            case "∀" -> "forall";
            case "λ", "𝜆" -> "\\";
            case "Λ", "𝛬" -> "/\\";
            case "→" -> "->";
            case "⊤" -> "Top";
            case "⊥" -> "Bot";
            case "≤" -> "<:";
            case "⊢", "⊩" -> "|-";
            case "⇐" -> "<=";
            case "⇒" -> "=>";
            case "⇒⇒" -> "=>>";
            case "▷" -> "|>";
            case "∘" -> "@@";
            case "•" -> "*";
            case "∨" -> "|";
            case "∧" -> "&";
            default -> symbol;
        };
    }

    /** Text pasted from a page or a PDF holds no-break spaces, zero-width spaces and byte-order marks. */
    private static boolean isBlank(int character) {
        return Character.isWhitespace(character)
                || Character.isSpaceChar(character)
                || character == 0x200b
                || character == 0xfeff;
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    private static boolean startsName(int character) {
        return character == '_' || (Character.isLetter(character) && !isLambda(character));
    }

    /** The last two are the italic ones, which is what a PDF gives. */
    private static boolean isLambda(int character) {
        return character == 'λ' || character == 'Λ' || character == 0x1D706 || character == 0x1D6EC;
    }

    private static boolean continuesName(int character) {
        return startsName(character)
                || isDigit(character)
                || character == '\''
                || Character.getType(character) == Character.OTHER_NUMBER;
    }
}
