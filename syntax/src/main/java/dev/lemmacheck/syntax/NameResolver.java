package dev.lemmacheck.syntax;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Resolves text to names while reading, so that a binder that shadows another gets a name of its own. */
final class NameResolver {
    /** One variable in scope. */
    static final class Bound {
        final Name name;
        boolean used;
        private final String key;
        private final @Nullable Bound hidden;

        private Bound(Name name, String key, @Nullable Bound hidden) {
            this.name = name;
            this.key = key;
            this.hidden = hidden;
        }
    }

    private final Map<String, Bound> visible = new HashMap<>();
    private final Map<String, Integer> unusedIds = new HashMap<>();

    void assume(Declaration declaration) {
        if (!(declaration instanceof Declaration.Marker)) {
            push(key(NameSpace.of(declaration), declaration.name().text()), declaration.name());
        }
    }

    @Nullable
    Bound find(NameSpace space, String text) {
        return visible.get(key(space, text));
    }

    /** The name that a declaration would get. It depends on scope alone, so the parts of a case agree on it. */
    Name next(NameSpace space, String text) {
        Bound hidden = find(space, text);
        return new Name(text, hidden == null ? 0 : hidden.name.id() + 1);
    }

    Bound bind(NameSpace space, String text) {
        return push(key(space, text), next(space, text));
    }

    /** Rules move the binders of terms into the context, so no two of them share a name. */
    Bound bindInTerm(NameSpace space, String text) {
        return push(key(space, text), new Name(text, unusedIds.getOrDefault(key(space, text), 0)));
    }

    void unbind(Bound bound) {
        if (bound.hidden == null) {
            visible.remove(bound.key);
        } else {
            visible.put(bound.key, bound.hidden);
        }
    }

    private Bound push(String key, Name name) {
        Bound bound = new Bound(name, key, visible.get(key));
        visible.put(key, bound);
        unusedIds.put(key, Math.max(unusedIds.getOrDefault(key, 0), name.id() + 1));
        return bound;
    }

    private static String key(NameSpace space, String text) {
        return space.name().concat(" ").concat(text);
    }
}
