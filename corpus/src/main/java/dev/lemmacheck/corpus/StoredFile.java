package dev.lemmacheck.corpus;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** A JSON file being read. Its format is checked before its fields, whose meaning depends on it. */
final class StoredFile {
    private static final int MAX_MEGABYTES = 128;

    private final String name;
    private final byte[] bytes;

    private StoredFile(String name, InputStream in) throws IOException {
        this.name = name;
        this.bytes = in.readNBytes(MAX_MEGABYTES << 20);
        if (in.read() >= 0) {
            throw new StorageException(name, "too large: the limit is " + MAX_MEGABYTES + " MB");
        }
    }

    /** Reads a record from a stream, and closes that. Errors call it by the given name. */
    static <T> T read(String name, InputStream in, Class<T> type, int newestFormat) {
        try (in) {
            return new StoredFile(name, in).as(type, newestFormat);
        } catch (IOException failure) {
            throw StorageException.of(name, "read", failure);
        }
    }

    private <T> T as(Class<T> type, int newestFormat) {
        return DeepStack.call(() -> {
            try (JsonParser outline = parser();
                    JsonParser content = parser()) {
                checkOutline(outline, type, newestFormat);
                return Mapping.MAPPER.readValue(content, type);
            } catch (JsonProcessingException failure) {
                throw new StorageException(name, Damage.describe(failure), failure);
            } catch (IOException failure) {
                throw StorageException.of(name, "read", failure);
            }
        });
    }

    private JsonParser parser() throws IOException {
        return Mapping.MAPPER.createParser(TextFiles.reader(new ByteArrayInputStream(bytes)));
    }

    private void checkOutline(JsonParser parser, Class<?> type, int newestFormat) throws IOException {
        if (parser.nextToken() == null) {
            throw new StorageException(name, "damaged: the file is empty");
        }
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw notA(type, "it does not hold a JSON object");
        }
        Set<String> fields = new HashSet<>();
        for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
            fields.add(field);
            parser.nextToken();
            if (field.equals("format")) {
                checkFormat(parser, newestFormat);
            }
            parser.skipChildren();
        }
        if (parser.nextToken() != null) {
            throw new StorageException(
                    name, Damage.at(parser.currentTokenLocation()) + "more follows the end of the object");
        }
        List<String> required = RequiredFields.of(type);
        List<String> missing =
                required.stream().filter(field -> !fields.contains(field)).toList();
        if (missing.size() * 2 > required.size()) {
            throw notA(type, "it lacks the fields " + String.join(", ", missing));
        }
    }

    private void checkFormat(JsonParser parser, int newestFormat) throws IOException {
        BigDecimal format = Numbers.at(parser);
        if (format == null || !Numbers.isWhole(format) || format.signum() <= 0) {
            throw new StorageException(
                    name, Damage.at(parser.currentTokenLocation()) + "\"format\" should be a whole number from 1");
        }
        if (format.doubleValue() > newestFormat) {
            throw new StorageException(
                    name,
                    "is in a newer format (" + parser.getText() + ") than this lemmacheck reads (" + newestFormat
                            + "); upgrade lemmacheck to read it");
        }
    }

    private StorageException notA(Class<?> type, String why) {
        String kind = String.join(" ", StringUtils.splitByCharacterTypeCamelCase(type.getSimpleName()));
        return new StorageException(name, "not a " + kind.toLowerCase(Locale.ROOT) + ": " + why);
    }
}
