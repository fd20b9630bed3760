package dev.lemmacheck.corpus;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Says where and why a file is damaged, in the file's terms and not Jackson's. */
final class Damage {
    private static final int MAX_QUOTED = 160;

    private Damage() {}

    static String describe(JsonProcessingException failure) {
        return at(failure.getLocation())
                + (failure instanceof JsonMappingException mapping ? field(mapping) : syntax(failure));
    }

    static String at(@Nullable JsonLocation place) {
        return place == null || place.getLineNr() < 1
                ? "damaged: "
                : "damaged at line " + place.getLineNr() + ", column " + place.getColumnNr() + ": ";
    }

    private static String syntax(JsonProcessingException failure) {
        String said = failure.getOriginalMessage();
        if (said.contains("end-of-input")) {
            return "the file ends too early";
        }
        if (failure instanceof StreamConstraintsException && said.contains("nesting")) {
            return "it nests more than " + Mapping.MAX_NESTING + " deep";
        }
        // What follows the first clause is advice on configuring Jackson.
        String clause = said.split(": | \\(for |, from `", 2)[0].replaceAll("\\p{Cntrl}", "?");
        return "not valid JSON: " + StringUtils.uncapitalize(StringUtils.abbreviate(clause, MAX_QUOTED));
    }

    private static String field(JsonMappingException failure) {
        String path = failure.getPath().stream()
                .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                .collect(joining());
        String field = '"' + StringUtils.abbreviateMiddle(path.replaceFirst("^\\.", ""), "...", MAX_QUOTED) + '"';
        if (failure instanceof InvalidNullException) {
            return field + " is null";
        }
        if (failure.getOriginalMessage().startsWith("Missing required")) {
            return field + " is missing";
        }
        if (failure.getCause() instanceof InputCoercionException) {
            return field + " is out of range";
        }
        return failure instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null
                ? field + " should be " + shape(ClassUtils.primitiveToWrapper(mismatch.getTargetType()))
                : field + " has a value that it cannot have";
    }

    private static String shape(Class<?> type) {
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .map(constant -> constant.toString().toLowerCase(Locale.ROOT))
                    .collect(joining(", ", "one of ", ""));
        }
        if (Number.class.isAssignableFrom(type)) {
            return type == Double.class ? "a number" : "a whole number";
        }
        if (Collection.class.isAssignableFrom(type)) {
            return "a list";
        }
        if (type == Boolean.class) {
            return "true or false";
        }
        return type == String.class ? "a string" : "an object";
    }
}
