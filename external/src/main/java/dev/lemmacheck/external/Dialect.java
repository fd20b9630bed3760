package dev.lemmacheck.external;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A checker's own syntax: a template for each form that it has. */
@API(status = API.Status.INTERNAL)
public final class Dialect {
    private final Map<Form, Template> templates;
    private final String separator;
    private final Optional<String> suffix;

    Dialect(Map<Form, Template> templates, String separator, Optional<String> suffix) {
        this.templates = new EnumMap<>(templates);
        this.separator = separator;
        this.suffix = suffix;
    }

    /**
     * Reads lines of the shape {@code form = template}.
     *
     * @param file what errors call it
     * @throws Abort if it is no dialect
     */
    public static Dialect parse(String file, String text) {
        return new DialectReader(file).read(text);
    }

    /** How the checker wants the names of its files to end. */
    public Optional<String> suffix() {
        return suffix;
    }

    /** Whether the other would put every case in the same words. */
    public boolean saysTheSameAs(Dialect other) {
        return templates.equals(other.templates) && separator.equals(other.separator) && suffix.equals(other.suffix);
    }

    /** Whether all that it can say is a term whose type is to be inferred. */
    boolean hasOnlyTerms() {
        return templates.entrySet().stream()
                .filter(entry -> entry.getKey().sort() == Form.Sort.JUDGMENT)
                .allMatch(entry -> entry.getKey() == Form.INFER
                        && !entry.getValue().holes().contains(Form.CONTEXT));
    }

    boolean hasLineBreaks() {
        return separator.contains("\n")
                || templates.values().stream()
                        .flatMap(template -> template.texts().stream())
                        .anyMatch(text -> text.contains("\n"));
    }

    /** Whether it has every form in the node, and a place for every part. */
    boolean canSay(Node node) {
        Template template = templates.get(node.form());
        if (template == null) {
            return false;
        }
        boolean dropsContext = !Node.nodesIn(node.parts().getOrDefault(Form.CONTEXT, List.of()))
                        .isEmpty()
                && !template.holes().contains(Form.CONTEXT);
        return !dropsContext && inParts(node).allMatch(this::canSay);
    }

    /** Whether it has the types and terms in the node, whatever it makes of judgments and declarations. */
    boolean hasPhrasesOf(Node node) {
        Form.Sort sort = node.form().sort();
        return (sort == Form.Sort.TYPE || sort == Form.Sort.TERM)
                ? canSay(node)
                : inParts(node).allMatch(this::hasPhrasesOf);
    }

    private static Stream<Node> inParts(Node node) {
        return node.parts().values().stream().flatMap(part -> Node.nodesIn(part).stream());
    }

    String say(Node node) {
        StringBuilder out = new StringBuilder();
        write(node, out);
        return out.toString().strip();
    }

    private void write(Node node, StringBuilder out) {
        Objects.requireNonNull(templates.get(node.form())).fill(out, hole -> {
            Object part = Objects.requireNonNull(node.parts().get(hole));
            if (part instanceof String text) {
                out.append(text);
            }
            String between = "";
            for (Node each : Node.nodesIn(part)) {
                write(each, out.append(between));
                between = hole.equals(Form.CONTEXT) ? separator : " ";
            }
        });
    }
}
