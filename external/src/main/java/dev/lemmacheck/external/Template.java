package dev.lemmacheck.external;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Text with holes such as {@code {body}}. Any other brace stands for itself, and so does a backslash.
 *
 * @param texts one more than the holes, which stand between them
 */
record Template(List<String> texts, List<String> holes) {
    private static final Pattern HOLE = Pattern.compile("\\{([a-z]+)}");

    static Template parse(String source) {
        List<String> texts = new ArrayList<>();
        List<String> holes = new ArrayList<>();
        String text = source.replace("{newline}", "\n").replace("{space}", " ");
        Matcher hole = HOLE.matcher(text);
        int from = 0;
        while (hole.find()) {
            texts.add(text.substring(from, hole.start()));
            holes.add(hole.group(1));
            from = hole.end();
        }
        texts.add(text.substring(from));
        return new Template(texts, holes);
    }

    void fill(StringBuilder out, Consumer<String> writeHole) {
        for (int at = 0; at < holes.size(); at++) {
            out.append(texts.get(at));
            writeHole.accept(holes.get(at));
        }
        out.append(texts.get(holes.size()));
    }
}
