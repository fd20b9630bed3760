package dev.lemmacheck.generators;

import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import java.util.ArrayList;
import java.util.List;

/** How many variables of each kind are in scope. Each kind is named by its count, so a case has one spelling. */
record Census(int types, int subtypes, int existentials, int terms, int markers) {
    static final Census EMPTY = new Census(0, 0, 0, 0, 0);

    Name nextType() {
        return new Name("a", types + 1);
    }

    Name nextSubtype() {
        return new Name("s", subtypes + 1);
    }

    Name nextExistential() {
        return new Name("p", existentials + 1);
    }

    Name nextTerm() {
        return new Name("x", terms + 1);
    }

    Name nextMarker() {
        return new Name("m", markers + 1);
    }

    Census withType() {
        return new Census(types + 1, subtypes, existentials, terms, markers);
    }

    Census withSubtype() {
        return new Census(types, subtypes + 1, existentials, terms, markers);
    }

    Census withExistential() {
        return new Census(types, subtypes, existentials + 1, terms, markers);
    }

    Census withTerm() {
        return new Census(types, subtypes, existentials, terms + 1, markers);
    }

    Census withMarker() {
        return new Census(types, subtypes, existentials, terms, markers + 1);
    }

    /** What a subtyping judgment may mention. */
    Census inSubtyping() {
        return new Census(types, subtypes, existentials, 0, 0);
    }

    /** What a type in a typing judgment may mention. */
    Census inTyping() {
        return new Census(types, 0, existentials, 0, 0);
    }

    /** What a term may mention. */
    Census inTerm() {
        return new Census(types, 0, 0, terms, 0);
    }

    List<Type> typeVariables() {
        List<Type> all = new ArrayList<>();
        for (Census at = EMPTY; at.types < types; at = at.withType()) {
            all.add(new Type.Var(at.nextType()));
        }
        for (Census at = EMPTY; at.subtypes < subtypes; at = at.withSubtype()) {
            all.add(new Type.Var(at.nextSubtype()));
        }
        for (Census at = EMPTY; at.existentials < existentials; at = at.withExistential()) {
            all.add(new Type.Ex(at.nextExistential()));
        }
        return all;
    }

    List<Term> termVariables() {
        List<Term> all = new ArrayList<>();
        for (Census at = EMPTY; at.terms < terms; at = at.withTerm()) {
            all.add(new Term.Var(at.nextTerm()));
        }
        return all;
    }
}
