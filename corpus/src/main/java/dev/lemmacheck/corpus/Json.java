package dev.lemmacheck.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apiguardian.api.API;

/** Stores records as JSON. Every failure to read or write a file is a {@link StorageException}. */
@API(status = API.Status.INTERNAL)
public final class Json {
    private Json() {}

    /** Writes a file atomically: indented, in UTF-8 with LF, and the same bytes for equal values. */
    public static void write(Path file, Object value) {
        byte[] bytes;
        try {
            bytes = DeepStack.call(() -> bytes(Mapping.MAPPER.writer(Mapping.layout()), value));
        } catch (IllegalArgumentException failure) {
            throw new StorageException(file.toString(), "cannot write: " + failure.getMessage(), failure);
        }
        AtomicFiles.replace(file, out -> {
            out.write(bytes);
            out.write('\n');
        });
    }

    /** The value on one line, with no line end. */
    public static String line(Object value) {
        return new String(bytes(Mapping.MAPPER.writer(), value), UTF_8);
    }

    /** The value, however deep, as text for {@link #decode} in another process of this same build. */
    public static String encode(Object value) {
        return DeepStack.call(() -> line(value));
    }

    public static <T> T decode(String text, Class<T> type) {
        return DeepStack.call(() -> {
            try {
                return Mapping.MAPPER.readValue(text, type);
            } catch (JsonProcessingException failure) {
                throw new IllegalArgumentException(failure.getOriginalMessage(), failure);
            }
        });
    }

    /**
     * Reads a record that has a {@code format} field. Unknown fields are ignored.
     *
     * @param newestFormat a file of a later format is refused
     */
    public static <T> T read(Path file, Class<T> type, int newestFormat) {
        try {
            return StoredFile.read(file.toString(), Files.newInputStream(file), type, newestFormat);
        } catch (IOException failure) {
            throw StorageException.of(file.toString(), "read", failure);
        }
    }

    private static byte[] bytes(ObjectWriter writer, Object value) {
        try {
            return writer.writeValueAsBytes(value);
        } catch (JsonProcessingException failure) {
            throw new IllegalArgumentException(failure.getOriginalMessage(), failure);
        }
    }
}
