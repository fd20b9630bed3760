package dev.lemmacheck.declarative;

import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Witness;
import org.jspecify.annotations.Nullable;

/** Reads a witness, which may be cyclic or huge, as one closed type for each existential variable. */
final class Hints {
    private static final int LARGEST = 2_000;

    private final Witness witness;
    private int room = LARGEST;

    private Hints(Witness witness) {
        this.witness = witness;
    }

    /** The variable's solution, with {@code 1} for all that was never solved; null if it is too large. */
    static @Nullable Type of(Witness witness, Name variable) {
        Hints hints = new Hints(witness);
        Type hint = hints.closed(new Type.Ex(variable));
        return hints.room < 0 ? null : hint;
    }

    private Type closed(Type type) {
        if (--room < 0) {
            return type;
        }
        if (type instanceof Type.Ex existential) {
            return closed(witness.solutions().getOrDefault(existential.name(), Type.Base.UNIT));
        }
        if (type instanceof Type.Arrow arrow) {
            return new Type.Arrow(closed(arrow.from()), closed(arrow.to()));
        }
        if (type instanceof Type.Con con) {
            return new Type.Con(
                    con.name(), con.arguments().stream().map(this::closed).toList());
        }
        return type;
    }
}
