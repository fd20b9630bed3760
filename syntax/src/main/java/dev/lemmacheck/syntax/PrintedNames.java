package dev.lemmacheck.syntax;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The text that a printer has given to each declared or free variable: one text, one variable. */
final class PrintedNames {
    private record Variable(NameSpace space, Name name) {}

    private record Text(NameSpace space, String text) {}

    private final Map<Variable, String> spelt = new HashMap<>();
    private final Set<Text> taken = new HashSet<>();
    private final Map<Text, Integer> lastSuffix = new HashMap<>();

    String of(NameSpace space, Name name) {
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
