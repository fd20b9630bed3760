package dev.lemmacheck.generators.enumeration;

import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import java.util.ArrayList;
import java.util.List;

/** How many variables of each kind are in scope. Each kind is named by its count, so a case has one spelling. */
record VariableCounts(int types, int subtypes, int existentials, int terms, int markers) {
    static final VariableCounts EMPTY = new VariableCounts(0, 0, 0, 0, 0);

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

    VariableCounts withType() {
        return new VariableCounts(types + 1, subtypes, existentials, terms, markers);
    }

    VariableCounts withSubtype() {
        return new VariableCounts(types, subtypes + 1, existentials, terms, markers);
    }

    VariableCounts withExistential() {
        return new VariableCounts(types, subtypes, existentials + 1, terms, markers);
    }

    VariableCounts withTerm() {
        return new VariableCounts(types, subtypes, existentials, terms + 1, markers);
    }

    VariableCounts withMarker() {
        return new VariableCounts(types, subtypes, existentials, terms, markers + 1);
    }

    /** What a subtyping judgment may mention. */
    VariableCounts inSubtyping() {
        return new VariableCounts(types, subtypes, existentials, 0, 0);
    }

    /** What a type in a typing judgment may mention. */
    VariableCounts inTyping() {
        return new VariableCounts(types, 0, existentials, 0, 0);
    }

    /** What a term may mention. */
    VariableCounts inTerm() {
        return new VariableCounts(types, 0, 0, terms, 0);
    }

    List<Type> typeVariables() {
        List<Type> all = new ArrayList<>();
        for (VariableCounts at = EMPTY; at.types < types; at = at.withType()) {
            all.add(new Type.Var(at.nextType()));
        }
        for (VariableCounts at = EMPTY; at.subtypes < subtypes; at = at.withSubtype()) {
            all.add(new Type.Var(at.nextSubtype()));
        }
        for (VariableCounts at = EMPTY; at.existentials < existentials; at = at.withExistential()) {
            all.add(new Type.Ex(at.nextExistential()));
        }
        return all;
    }

    List<Term> termVariables() {
        List<Term> all = new ArrayList<>();
        for (VariableCounts at = EMPTY; at.terms < terms; at = at.withTerm()) {
            all.add(new Term.Var(at.nextTerm()));
        }
        return all;
    }
}
