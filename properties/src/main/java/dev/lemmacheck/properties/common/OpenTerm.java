package dev.lemmacheck.properties.common;

import dev.lemmacheck.generators.Maker;
import dev.lemmacheck.generators.Typed;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Terms;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/**
 * A typed term with one of its free variables singled out, for the lemmas that change that variable.
 *
 * @param context every declaration but the variable's
 */
@API(status = API.Status.INTERNAL)
public record OpenTerm(Worklist context, Declaration.Binding variable, Term term, Type type) {
    /** From the first of a few drafts that has a free variable. Failing that, the variable is an unused one. */
    public static OpenTerm draft(Maker maker, Supplier<Typed> drafts) {
        Typed typed = Drafts.prefer(drafts, draft -> !Terms.free(draft.term()).isEmpty());
        List<Name> free = List.copyOf(Terms.free(typed.term()));
        Name name = free.isEmpty() ? maker.termName() : maker.dice().pick(free);
        Declaration.Binding variable = new Declaration.Binding(
                name, Objects.requireNonNullElse(typed.context().typeOf(name), Type.Base.UNIT));
        Worklist others = Worklist.of(typed.context().entries().stream()
                .filter(entry -> !entry.equals(variable))
                .toList());
        return new OpenTerm(others, variable, typed.term(), typed.type());
    }

    /** The context with the variable last. */
    public Worklist scope() {
        return context.push(variable);
    }
}
