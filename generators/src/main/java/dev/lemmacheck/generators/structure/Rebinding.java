package dev.lemmacheck.generators.structure;

import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Terms;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Gives quantifiers the names of other type variables of a case, which changes nothing of its meaning. Generated names
 * never repeat, so without this a substitution that captures, or that goes past a binder of its own variable, would
 * pass.
 */
@API(status = API.Status.INTERNAL)
public final class Rebinding extends Rewriter {
    /** The declared variables, then those of the quantifiers around the type in hand. */
    private final List<Name> names = new ArrayList<>();

    private final IntUnaryOperator choice;

    private Rebinding(Vocabulary vocabulary, IntUnaryOperator choice) {
        super(vocabulary);
        this.choice = choice;
    }

    /** The case with its quantifiers renamed. {@code choice} gives a number below its argument. */
    public static Case of(Case subject, Vocabulary vocabulary, IntUnaryOperator choice) {
        Rebinding rebinding = new Rebinding(vocabulary, choice);
        for (Worklist part : subject.judgments()) {
            for (Worklist at = part; !at.isEmpty(); at = at.rest()) {
                rebinding.collect(at.last());
            }
        }
        return rebinding.rewrite(subject);
    }

    private void collect(Entry entry) {
        if (entry instanceof Declaration.TypeVar variable) {
            names.add(variable.name());
        } else if (entry instanceof Judgment.Check check) {
            collect(check.term());
        } else if (entry instanceof Judgment.Infer infer) {
            collect(infer.term());
        }
    }

    private Term collect(Term term) {
        if (term instanceof Term.TLam lam) {
            names.add(lam.variable());
        } else if (term instanceof Term.TApp applied && applied.argument() instanceof Type.Var argument) {
            // This one will be substituted under quantifiers, so it counts twice.
            names.add(argument.name());
        }
        return Terms.map(term, type -> type, this::collect);
    }

    @Override
    @Nullable
    Term replace(Term term) {
        return null;
    }

    @Override
    Type replace(Type type) {
        if (type instanceof Type.Arrow arrow) {
            return new Type.Arrow(replace(arrow.from()), replace(arrow.to()));
        }
        if (type instanceof Type.Forall forall) {
            Type bound = replace(forall.bound());
            Name name = nameFor(forall);
            names.add(name);
            Type body = replace(name.equals(forall.variable()) ? forall.body() : forall.open(new Type.Var(name)));
            names.remove(names.size() - 1);
            return new Type.Forall(name, bound, body);
        }
        return type instanceof Type.Con con ? Children.map(con, this::replace) : type;
    }

    /** Another variable's name that is not free in the body, if there is one. */
    private Name nameFor(Type.Forall forall) {
        int first = names.isEmpty() ? 0 : choice.applyAsInt(names.size());
        for (int i = 0; i < names.size(); i++) {
            Name name = names.get((first + i) % names.size());
            if (!Types.mentions(forall.body(), new Type.Var(name))) {
                return name;
            }
        }
        return forall.variable();
    }
}
