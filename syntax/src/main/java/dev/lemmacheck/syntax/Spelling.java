package dev.lemmacheck.syntax;

import dev.lemmacheck.syntax.Renamer.Space;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The text that a printer has given to each declared or free variable: one text, one variable. */
final class Spelling {
    private record Variable(Space space, Name name) {}

    private record Text(Space space, String text) {}

    private final Map<Variable, String> spelt = new HashMap<>();
    private final Set<Text> taken = new HashSet<>();
    private final Map<Text, Integer> lastSuffix = new HashMap<>();

    String of(Space space, Name name) {
        return spelt.computeIfAbsent(new Variable(space, name), variable -> {
            Text plain = new Text(space, name.text().isEmpty() ? "v" : name.text());
            Text candidate = plain;
            while (!taken.add(candidate)) {
                candidate = new Text(space, plain.text() + lastSuffix.merge(plain, 1, Integer::sum));
            }
            return candidate.text();
        });
    }
}
