package dev.lemmacheck.corpus;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;

/** Tells the encoding of a text from its first bytes. */
final class Encodings {
    private Encodings() {}

    static Charset of(ByteBuffer start) {
        if (begins(start, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (begins(start, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        if (begins(start, 0xFF, 0xFE)) {
            return UTF_16LE;
        }
        return begins(start, 0xFE, 0xFF) ? UTF_16BE : unmarked(start);
    }

    /**
     * In UTF-16 an ASCII character stands beside a zero byte. One such pair proves nothing: it may be a stray NUL,
     * or a ∀ (U+2200) in the other byte order.
     */
    private static Charset unmarked(ByteBuffer start) {
        int pairs = start.limit() / 2;
        int little = 0;
        int big = 0;
        for (int pair = 0; pair < pairs; pair++) {
            byte first = start.get(2 * pair);
            byte second = start.get(2 * pair + 1);
            little += first > 0 && second == 0 ? 1 : 0;
            big += first == 0 && second > 0 ? 1 : 0;
        }
        int ascii = Math.max(little, big);
        if (ascii == 0 || ascii < Math.min(2, pairs) || ascii * 16 < pairs) {
            return UTF_8;
        }
        return little >= big ? UTF_16LE : UTF_16BE;
    }

    private static boolean begins(ByteBuffer start, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= start.limit() || start.get(i) != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }
}
