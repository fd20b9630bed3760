package dev.lemmacheck.corpus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsUnicodeWithOrWithoutAMark(String encoding) throws IOException {
        for (String text : new String[] {"", "1", "\n\n1", "∀a. a ≤ ⊤\r\n-- 𝔸\n", "⊢ λx. x ⇒\n".repeat(2000)}) {
            assertThat(read(text.getBytes(Charset.forName(encoding)))).isEqualTo(text);
            assertThat(read(("\uFEFF" + text).getBytes(Charset.forName(encoding))))
                    .isEqualTo(text);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-32LE", "UTF-32BE"})
    void readsMarkedUtf32(String encoding) throws IOException {
        assertThat(read("\uFEFF⊢ () ⇒\n".getBytes(Charset.forName(encoding)))).isEqualTo("⊢ () ⇒\n");
    }

    @Test
    void readsWindowsBytesAmongUtf8() throws IOException {
        String utf8 = new String("⊤".getBytes(UTF_8), ISO_8859_1);
        assertThat(read(("-- \u0093café\u0094 " + utf8 + "\u00A0é").getBytes(ISO_8859_1)))
                .isEqualTo("-- “café” ⊤\u00A0é");
    }

    @Test
    void dropsTheMarkWhereFilesWereJoined() throws IOException {
        assertThat(read("\uFEFFa\n\uFEFFb".getBytes(UTF_8))).isEqualTo("a\nb");
    }

    @Test
    void aStrayNulDoesNotMakeUtf16() throws IOException {
        assertThat(read("1\0 <: 1\n".getBytes(UTF_8))).isEqualTo("1\0 <: 1\n");
    }

    @Test
    void givesALineBeforeTheNextArrives() throws IOException {
        InputStream silent = new InputStream() {
            @Override
            public int read() {
                throw new AssertionError("waited for a second line");
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                return read();
            }
        };
        InputStream in = new SequenceInputStream(new ByteArrayInputStream("1 <: 1\n".getBytes(UTF_8)), silent);
        assertThat(TextFiles.reader(in).readLine()).isEqualTo("1 <: 1");
    }

    @Test
    void anyBytesAreText() throws IOException {
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            byte[] bytes = new byte[4 + random.nextInt(200)];
            random.nextBytes(bytes);
            assertThat(read(bytes)).hasSizeBetween(1, bytes.length);
        }
    }

    /** Reads all at once and byte by byte, which must agree. */
    private static String read(byte[] bytes) throws IOException {
        String whole = read(new ByteArrayInputStream(bytes));
        assertThat(read(new ByteArrayInputStream(bytes) {
                    @Override
                    public synchronized int read(byte[] into, int offset, int length) {
                        return super.read(into, offset, Math.min(length, 1));
                    }
                }))
                .isEqualTo(whole);
        return whole;
    }

    private static String read(InputStream in) throws IOException {
        StringWriter text = new StringWriter();
        TextFiles.reader(in).transferTo(text);
        return text.toString();
    }
}
