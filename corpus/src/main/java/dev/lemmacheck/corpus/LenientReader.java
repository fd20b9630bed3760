package dev.lemmacheck.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;

/** The decoder behind {@link TextFiles#reader}. No sequence of bytes is an error. */
final class LenientReader extends Reader {
    private static final int CAPACITY = 8192;
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final char REPLACEMENT = '\uFFFD';

    private final InputStream in;
    private final ByteBuffer bytes = ByteBuffer.allocate(CAPACITY).flip();
    // No byte makes more than one character, so decoding never runs out of room.
    private final CharBuffer characters = CharBuffer.allocate(CAPACITY).flip();
    private @Nullable CharsetDecoder decoder;
    private boolean ended;

    LenientReader(InputStream in) {
        this.in = in;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        int count = 0;
        while (count == 0 && length > 0) {
            if (!characters.hasRemaining() && !decodeMore()) {
                return -1;
            }
            while (count < length && characters.hasRemaining()) {
                char next = characters.get();
                if (next != BYTE_ORDER_MARK) {
                    into[offset + count++] = next;
                }
            }
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private boolean decodeMore() throws IOException {
        if (ended) {
            return false;
        }
        readMore();
        if (decoder == null) {
            while (!ended && bytes.limit() < CAPACITY && !holdsALine()) {
                readMore();
            }
            decoder = Encodings.of(bytes).newDecoder();
        }
        characters.clear();
        for (CoderResult result = decoder.decode(bytes, characters, ended);
                result.isError();
                result = decoder.decode(bytes, characters, ended)) {
            if (decoder.charset().equals(UTF_8)) {
                characters.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
            } else {
                bytes.position(bytes.position() + result.length());
                characters.put(REPLACEMENT);
            }
        }
        characters.flip();
        return true;
    }

    /** Blank lines at the start are too short to show the encoding. */
    private boolean holdsALine() {
        boolean written = false;
        for (int i = 0; i < bytes.limit(); i++) {
            byte next = bytes.get(i);
            if (written && next == '\n') {
                return true;
            }
            written |= next > ' ';
        }
        return false;
    }

    private void readMore() throws IOException {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
    }
}
