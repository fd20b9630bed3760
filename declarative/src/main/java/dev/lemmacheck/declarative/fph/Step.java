package dev.lemmacheck.declarative.fph;

import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Claim;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Derivation;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/** One use of a rule. The rule takes its guesses and premises from here in order, and is refused if any is amiss. */
@API(status = API.Status.INTERNAL)
public final class Step {
    private final FphChecker checker;
    private final FphRule rule;
    private final Worklist context;
    private final Object subject;
    private final Iterator<? extends Type> guesses;
    private final Iterator<Derivation> premises;

    /** The {@code subject} is the term of a typing, or the type on the left of a relation. */
    Step(
            FphChecker checker,
            FphRule rule,
            Worklist context,
            Object subject,
            List<? extends Type> guesses,
            List<Derivation> premises) {
        this.checker = checker;
        this.rule = rule;
        this.context = context;
        this.subject = subject;
        this.guesses = guesses.iterator();
        this.premises = premises.iterator();
    }

    Type conclude() {
        Type conclusion = rule.conclusion().apply(this);
        require(!guesses.hasNext() && !premises.hasNext(), "a guess or a premise is left over");
        return conclusion;
    }

    public void require(boolean condition, String otherwise) {
        if (!condition) {
            throw Stop.refused("rule " + rule.name() + " does not apply: " + otherwise);
        }
    }

    Worklist context() {
        return context;
    }

    public Worklist with(Name name, Type type) {
        return context.push(new Declaration.Binding(name, type));
    }

    /** The term of the conclusion, or the type on its left. */
    public <T> T subject(Class<T> form) {
        return as(form, subject);
    }

    public <T> T as(Class<T> form, Object phrase) {
        require(form.isInstance(phrase), "a term or a type has the wrong form");
        return form.cast(phrase);
    }

    Type sorted(Sort sort, Type type) {
        require(sort.has(type), "a type has a box or a quantifier where none may be");
        return type;
    }

    Type sorted(Metavariable metavariable, Type type) {
        return sorted(rule.sort(metavariable), type);
    }

    public void equal(Type left, Type right) {
        require(Alpha.equal(left, right), "two types differ");
    }

    Type guess() {
        require(guesses.hasNext(), "a guess is missing");
        return guesses.next();
    }

    List<Type> guesses(int count, Metavariable metavariable) {
        List<Type> taken = new ArrayList<>();
        while (taken.size() < count) {
            taken.add(sorted(metavariable, guess()));
        }
        return taken;
    }

    /** The guesses that are left: distinct variables, none of them taken. */
    List<Type.Var> variables(Predicate<Type.Var> taken) {
        List<Type.Var> variables = new ArrayList<>();
        while (guesses.hasNext()) {
            Type.Var variable = as(Type.Var.class, guess());
            require(!taken.test(variable) && !variables.contains(variable), "a variable is not fresh");
            variables.add(variable);
        }
        return variables;
    }

    /** The type that the next premise gives to a term, in the conclusion's context. */
    public Type typeOf(Term term) {
        return typeOf(context, term);
    }

    public Type typeOf(Worklist under, Term term) {
        Derivation premise = next(checker.typing());
        Claim.Infers claim = as(Claim.Infers.class, premise.claim());
        require(Objects.equals(claim.term(), term), "a premise is about another term");
        require(Environments.same(premise.context(), under), "a premise has another context");
        return claim.result();
    }

    /** The type to which the next premise relates this one. */
    Type related(Relation relation, Type left) {
        Claim.Subtype claim = as(Claim.Subtype.class, next(relation).claim());
        equal(claim.left(), left);
        return claim.right();
    }

    /** The next two premises: boxy instantiation, and then protected unboxing. */
    Type subsumed(Type type) {
        return related(Relation.UNBOXING, related(Relation.BOXY_INSTANCE, type));
    }

    private Derivation next(Relation relation) {
        require(premises.hasNext(), "a premise is missing");
        Derivation premise = premises.next();
        require(checker.rule(premise.rule()).relations().contains(relation), "a premise is of another relation");
        return premise;
    }
}
