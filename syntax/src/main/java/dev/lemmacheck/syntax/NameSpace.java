package dev.lemmacheck.syntax;

/** The kinds of variable. One name may stand for a different variable in each. */
enum NameSpace {
    /** Type variables and subtype variables. */
    TYPE,
    EXISTENTIAL,
    TERM;

    static NameSpace of(Declaration declaration) {
        if (declaration instanceof Declaration.Rigid) {
            return TYPE;
        }
        return declaration instanceof Declaration.Binding ? TERM : EXISTENTIAL;
    }
}
