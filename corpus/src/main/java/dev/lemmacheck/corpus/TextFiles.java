package dev.lemmacheck.corpus;

import java.io.BufferedReader;
import java.io.InputStream;
import org.apiguardian.api.API;

/** Reads text as people's editors and shells save it. */
@API(status = API.Status.INTERNAL)
public final class TextFiles {
    private TextFiles() {}

    /**
     * Decodes a stream as it arrives, never waiting for more than a line. It may be UTF-8, with Windows-1252 for
     * the bytes that are not; UTF-16, with or without a byte-order mark; or UTF-32 with one. Marks are dropped,
     * also where files were joined. Line ends and spaces stay as they are.
     */
    public static BufferedReader reader(InputStream in) {
        return new BufferedReader(new LenientReader(in));
    }
}
