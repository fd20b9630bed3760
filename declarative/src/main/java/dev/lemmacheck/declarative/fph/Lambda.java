package dev.lemmacheck.declarative.fph;

import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.Optional;

/** A lambda, with or without a type on its variable. */
record Lambda(Name parameter, Optional<Type> annotation, Term body) {
    static Lambda of(Term term) {
        if (term instanceof Term.Lam lam) {
            return new Lambda(lam.parameter(), Optional.empty(), lam.body());
        }
        if (term instanceof Term.AnnotatedLam lam) {
            return new Lambda(lam.parameter(), Optional.of(lam.type()), lam.body());
        }
        throw Stop.refused("a term has a form that the rule is not for");
    }

    /** The body with its annotation, if this is the lambda of rule abs-ann. */
    Optional<Term.Anno> annotatedBody() {
        return annotation.isPresent() && body instanceof Term.Anno annotated
                ? Optional.of(annotated)
                : Optional.empty();
    }

    Worklist inside(Worklist context, Type type) {
        return context.push(new Declaration.Binding(parameter, type));
    }
}
