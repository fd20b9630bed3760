package dev.lemmacheck.generators.structure;

import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Substitution;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Terms;
import dev.lemmacheck.syntax.Type;
import org.apiguardian.api.API;

/** Substitution in terms that keeps the names of binders. In a well-formed term none rebinds a variable in scope. */
@API(status = API.Status.INTERNAL)
public final class Inlining {
    private Inlining() {}

    public static Term substitute(Term term, Name variable, Term by) {
        return term instanceof Term.Var var && var.name().equals(variable)
                ? by
                : Terms.map(term, type -> type, part -> substitute(part, variable, by));
    }

    public static Term substitute(Term term, Type.Var variable, Type by) {
        return Terms.map(term, type -> Substitution.apply(type, variable, by), part -> substitute(part, variable, by));
    }
}
