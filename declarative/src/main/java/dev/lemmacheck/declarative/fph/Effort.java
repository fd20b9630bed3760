package dev.lemmacheck.declarative.fph;

import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;

/** The bound on the work of one question, and its new names. It counts steps, so answers are the same everywhere. */
final class Effort {
    private static final int STEPS = 3_000_000;

    /** Far from the numbers that readers, generators and algorithms give to names. */
    private static final int FIRST_NAME = Integer.MIN_VALUE / 2;

    private final String letter;
    private long left;
    private int names;

    /** Efforts whose variables may meet in one derivation take different letters. */
    Effort(String letter) {
        this(letter, STEPS);
    }

    Effort(String letter, int steps) {
        this.letter = letter;
        this.left = steps;
    }

    Type.Var variable() {
        return variable(letter);
    }

    Type.Var variable(String text) {
        return new Type.Var(new Name(text, FIRST_NAME + names++));
    }

    void spend(int steps) {
        left -= steps;
        if (left < 0) {
            throw Stop.undecided("the search reached its limit of steps");
        }
    }

    /** Pays for walking a type so many times. */
    void spend(Type type, int times) {
        spend(times);
        if (type instanceof Type.Arrow arrow) {
            spend(arrow.from(), times);
            spend(arrow.to(), times);
        } else if (type instanceof Type.Forall forall) {
            spend(forall.body(), times);
        } else if (type instanceof Type.Con con) {
            for (int index = 0; index < con.arguments().size(); index++) {
                spend(con.arguments().get(index), times);
            }
        }
    }
}
