package dev.lemmacheck.syntax;

import dev.lemmacheck.syntax.Renamer.Scope;
import dev.lemmacheck.syntax.Renamer.Space;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Renames the declared and bound variables of closed worklists. */
public final class Renaming {
    private static final String TYPE_LETTERS = "abcdeghjk";
    private static final String EXISTENTIAL_LETTERS = "pqrstuv";
    private static final String TERM_LETTERS = "xyzwfmn";

    private Renaming() {}

    /** Gives every binder a name of its own with the same text, so that none rebinds a name in scope. */
    public static Worklist apart(Worklist worklist) {
        int[] count = {0};
        return new Renamer((space, old, scope) -> new Name(old.text(), ++count[0])).worklist(worklist);
    }

    /** Names by depth alone: equal for two worklists exactly when they are equal up to renaming. */
    public static Worklist numbered(Worklist worklist) {
        return new Renamer((space, old, scope) ->
                        new Name("", scope == null ? 1 : scope.renamed().id() + 1))
                .worklist(worklist);
    }

    /**
     * Short names with no shadowing ({@code a}, {@code ^p}, {@code x}), for storing and showing. A name that is
     * declared in several parts gets one new name in all of them, so the parts still fit together.
     */
    public static Case tidy(Case subject) {
        Map<Space, Map<Name, Name>> declared = new EnumMap<>(Space.class);
        for (Worklist part : subject.judgments()) {
            for (Entry entry : part.entries()) {
                if (entry instanceof Declaration declaration) {
                    Space space = Renamer.spaceOf(declaration);
                    Map<Name, Name> names = declared.computeIfAbsent(space, key -> new HashMap<>());
                    names.putIfAbsent(declaration.name(), letter(space, names.size()));
                }
            }
        }
        return new Case(subject.judgments().stream()
                .map(part -> new Renamer((space, old, scope) -> {
                            Map<Name, Name> names = declared.getOrDefault(space, Map.of());
                            Name known = names.get(old);
                            return known != null && !taken(space, known, scope)
                                    ? known
                                    : firstFree(space, names.size(), scope);
                        })
                        .worklist(part))
                .toList());
    }

    private static Name firstFree(Space space, int from, @Nullable Scope scope) {
        int index = from;
        while (taken(space, letter(space, index), scope)) {
            index++;
        }
        return letter(space, index);
    }

    private static boolean taken(Space space, Name name, @Nullable Scope scope) {
        for (Scope at = scope; at != null; at = at.outer()) {
            if (at.space() == space && at.renamed().equals(name)) {
                return true;
            }
        }
        return false;
    }

    private static Name letter(Space space, int index) {
        String letters = switch (space) {
            case TYPE -> TYPE_LETTERS;
            case EXISTENTIAL -> EXISTENTIAL_LETTERS;
            case TERM -> TERM_LETTERS;
        };
        int round = index / letters.length();
        return Name.of(letters.charAt(index % letters.length()) + (round == 0 ? "" : String.valueOf(round)));
    }
}
