package dev.lemmacheck.algorithmic.superf;

import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Names the bound variables of a type a, b, c... from left to right, avoiding the names of its free ones. */
final class Lettering {
    private static final int LETTERS = 26;

    private final Set<String> taken;
    private final Map<Name, Name> letters = new HashMap<>();
    private int next;

    private Lettering(Set<String> taken) {
        this.taken = taken;
    }

    /** For a type whose binders all differ. */
    static Type of(Type type) {
        return new Lettering(Types.freeRigid(type).stream().map(Name::text).collect(Collectors.toSet())).rename(type);
    }

    private Type rename(Type type) {
        if (type instanceof Type.Var variable) {
            return new Type.Var(letters.getOrDefault(variable.name(), variable.name()));
        }
        if (type instanceof Type.Arrow arrow) {
            return new Type.Arrow(rename(arrow.from()), rename(arrow.to()));
        }
        if (type instanceof Type.Con con) {
            return new Type.Con(
                    con.name(), con.arguments().stream().map(this::rename).toList());
        }
        if (type instanceof Type.Forall forall) {
            Name letter = nextLetter();
            letters.put(forall.variable(), letter);
            return new Type.Forall(letter, forall.bound(), rename(forall.body()));
        }
        return type;
    }

    private Name nextLetter() {
        String text;
        do {
            text = (char) ('a' + next % LETTERS) + (next < LETTERS ? "" : Integer.toString(next / LETTERS));
            next++;
        } while (taken.contains(text));
        return Name.of(text);
    }
}
