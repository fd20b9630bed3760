package dev.lemmacheck.syntax;

import org.jspecify.annotations.Nullable;

/** A binder that a walk has passed and given a new name, and through {@code outer} all the others in scope. */
record RenamedBinder(
        NameSpace space, Name old, Name renamed, @Nullable RenamedBinder outer) {
    /** The innermost binder of a name, or null if the name is free. */
    static @Nullable RenamedBinder find(NameSpace space, Name old, @Nullable RenamedBinder scope) {
        RenamedBinder at = scope;
        while (at != null && !(at.space == space && at.old.equals(old))) {
            at = at.outer;
        }
        return at;
    }
}
