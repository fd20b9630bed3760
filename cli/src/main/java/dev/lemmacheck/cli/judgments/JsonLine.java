package dev.lemmacheck.cli.judgments;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One flat JSON object. Jackson's mapper takes longer to start than a judgment may take to check. */
final class JsonLine {
    private final StringJoiner fields = new StringJoiner(", ", "{", "}");

    JsonLine text(String name, @Nullable String value) {
        return json(
                name,
                value == null
                        ? "null"
                        : '"' + new String(JsonStringEncoder.getInstance().quoteAsString(value)) + '"');
    }

    JsonLine optional(String name, @Nullable String value) {
        return value == null ? this : text(name, value);
    }

    /** A value that is JSON already. */
    JsonLine json(String name, String value) {
        fields.add('"' + name + "\": " + value);
        return this;
    }

    @Override
    public String toString() {
        return fields.toString();
    }
}
