package dev.lemmacheck.generators;

import dev.lemmacheck.syntax.Name;

/** Hands out names that never repeat. Few texts are used, so that different variables often look alike. */
final class FreshNames {
    private static final String[] TYPES = {"a", "b", "c", "d"};
    private static final String[] TERMS = {"x", "y", "z", "f"};
    private static final String[] EXISTENTIALS = {"p", "q", "r", "s"};

    private int highest;

    Name type() {
        return next(TYPES);
    }

    Name term() {
        return next(TERMS);
    }

    Name existential() {
        return next(EXISTENTIALS);
    }

    void avoidIdsUpTo(int id) {
        highest = Math.max(highest, id);
    }

    private Name next(String[] texts) {
        return new Name(texts[highest & 3], ++highest);
    }
}
