package dev.lemmacheck.declarative;

import dev.lemmacheck.syntax.Type;

/** The outermost constructor of a type: all that a rule's conclusion looks at. */
enum Head {
    BASE,
    VARIABLE,
    ARROW,
    CONSTRUCTED,
    FORALL,
    TOP,
    BOT,
    /** A guessed monotype whose head is not chosen yet. */
    HOLE;

    static Head of(Type type) {
        if (type instanceof Type.Arrow) {
            return ARROW;
        }
        if (type instanceof Type.Base) {
            return BASE;
        }
        if (type instanceof Type.Var) {
            return VARIABLE;
        }
        if (type instanceof Type.Ex) {
            return HOLE;
        }
        if (type instanceof Type.Forall) {
            return FORALL;
        }
        if (type instanceof Type.Con) {
            return CONSTRUCTED;
        }
        return type == Type.Extreme.TOP ? TOP : BOT;
    }
}
