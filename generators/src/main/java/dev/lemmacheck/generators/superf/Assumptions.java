package dev.lemmacheck.generators.superf;

import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Terms;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The context of one case, which grows as its term needs variables. */
final class Assumptions {
    private final SuperfTypes types;
    private final List<Declaration.Binding> assumed = new ArrayList<>();

    Assumptions(SuperfTypes types) {
        this.types = types;
    }

    Term assume(Declaration.Binding binding) {
        if (assumed.stream().noneMatch(earlier -> earlier.name().equals(binding.name()))) {
            assumed.add(binding);
        }
        return new Term.Var(binding.name());
    }

    /** A new variable of this type. */
    Term assume(Type type) {
        return assume(new Declaration.Binding(types.name("f"), type));
    }

    /** {@code term =>}, under the assumptions that it uses. */
    Case infers(Term term) {
        return Case.of(usedBy(term).push(new Judgment.Infer(term, Continuation.End.DONE)));
    }

    /** {@code term <= type}, under the assumptions that the term uses. */
    Case checks(Term term, Type type) {
        return Case.of(usedBy(term).push(new Judgment.Check(term, type)));
    }

    private Worklist usedBy(Term term) {
        Set<Name> used = Terms.free(term);
        Worklist context = Worklist.EMPTY;
        for (Declaration.Binding binding : assumed) {
            context = used.contains(binding.name()) ? context.push(binding) : context;
        }
        return context;
    }
}
