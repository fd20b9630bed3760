package dev.lemmacheck.syntax;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Renames the declared and bound variables of closed worklists. */
@API(status = API.Status.INTERNAL)
public final class Renaming {
    private static final String TYPE_LETTERS = "abcdeghjk";
    private static final String EXISTENTIAL_LETTERS = "pqrstuv";
    private static final String TERM_LETTERS = "xyzwfmn";

    private Renaming() {}

    /** Gives every binder a name of its own with the same text, so that none rebinds a name in scope. */
    public static Worklist apart(Worklist worklist) {
        int[] count = {0};
        return new BinderWalk((space, old, scope) -> new Name(old.text(), ++count[0])).worklist(worklist);
    }

    /** Names by depth alone: equal for two worklists exactly when they are equal up to renaming. */
    public static Worklist numbered(Worklist worklist) {
        return new BinderWalk((space, old, scope) ->
                        new Name("", scope == null ? 1 : scope.renamed().id() + 1))
                .worklist(worklist);
    }

    /**
     * Short names with no shadowing ({@code a}, {@code ^p}, {@code x}), for storing and showing. A name that is
     * declared in several parts gets one new name in all of them, so the parts still fit together.
     */
    public static Case tidy(Case subject) {
        Map<NameSpace, Map<Name, Name>> declared = new EnumMap<>(NameSpace.class);
        for (Worklist part : subject.judgments()) {
            for (Entry entry : part.entries()) {
                if (entry instanceof Declaration declaration) {
                    NameSpace space = NameSpace.of(declaration);
                    Map<Name, Name> names = declared.computeIfAbsent(space, key -> new HashMap<>());
                    names.putIfAbsent(declaration.name(), letter(space, names.size()));
                }
            }
        }
        return new Case(subject.judgments().stream()
                .map(part -> new BinderWalk((space, old, scope) -> {
                            Map<Name, Name> names = declared.getOrDefault(space, Map.of());
                            Name known = names.get(old);
                            return known != null && !taken(space, known, scope)
                                    ? known
                                    : firstFree(space, names.size(), scope);
                        })
                        .worklist(part))
                .toList());
    }

    private static Name firstFree(NameSpace space, int from, @Nullable RenamedBinder scope) {
        int index = from;
        while (taken(space, letter(space, index), scope)) {
            index++;
        }
        return letter(space, index);
    }

    private static boolean taken(NameSpace space, Name name, @Nullable RenamedBinder scope) {
        for (RenamedBinder at = scope; at != null; at = at.outer()) {
            if (at.space() == space && at.renamed().equals(name)) {
                return true;
            }
        }
        return false;
    }

    private static Name letter(NameSpace space, int index) {
        String letters = switch (space) {
            case TYPE -> TYPE_LETTERS;
            case EXISTENTIAL -> EXISTENTIAL_LETTERS;
            case TERM -> TERM_LETTERS;
        };
        return Name.of(nth(letters, index));
    }

    /** From 0: the letters in turn, then each with a 1, and so on. */
    static String nth(String letters, int index) {
        int round = index / letters.length();
        return letters.charAt(index % letters.length()) + (round == 0 ? "" : String.valueOf(round));
    }
}
