package dev.lemmacheck.generators;

import static dev.lemmacheck.syntax.Language.Form.BOUNDS;
import static dev.lemmacheck.syntax.Language.Form.TYPE_APPLICATION;
import static org.apiguardian.api.API.Status.STABLE;

import dev.lemmacheck.syntax.Claim;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * Builds well-typed terms over one declarative context. Every type is inhabited here, since a term may assume
 * a variable of the type that it lacks; {@link #context} then has the assumptions. The context passed to each
 * method is the one that this maker began with, or an extension of it.
 */
@API(status = STABLE)
public final class TermMaker {
    private final Maker maker;
    private final int rootLength;
    private Worklist assumed;

    /** Variables that checking against a quantifier brought into scope, which no annotation can name. */
    private final List<Type.Var> unnameable = new ArrayList<>();

    TermMaker(Maker maker, Worklist root) {
        this.maker = maker;
        this.rootLength = root.length();
        this.assumed = root;
    }

    /** The maker of this case, for its types, names and dice. */
    public Maker maker() {
        return maker;
    }

    /** The first context, followed by all that has been assumed so far. */
    public Worklist context() {
        return assumed;
    }

    /** A term that checks against the type. */
    public Term check(Worklist context, Type type, int size) {
        return CheckingRecipes.check(this, context, type, size);
    }

    /** A term that infers the type. */
    public Term infer(Worklist context, Type type, int size) {
        Term term = maker.profile().inference.build(this, maker, context, type, size);
        return term == null ? assume(context, type) : term;
    }

    /** A term and a type that it infers. Its context is the one passed in, without the assumptions. */
    public Typed infer(Worklist context, int size) {
        return ForwardInference.infer(this, context, size);
    }

    /** A derivable {@code function * e =>> C}, after matching where the calculus has it. */
    @API(status = API.Status.INTERNAL)
    public Optional<Claim.Applies> apply(Worklist context, Type function, int size) {
        return maker.match(context, function)
                .map(arrow -> new Claim.Applies(function, check(context, arrow.from(), size), arrow.to()));
    }

    /** A lambda whose body checks against {@code to} under a parameter of type {@code from}. */
    public Term.Lam lambda(Worklist context, Type from, Type to, int size) {
        Name name = maker.termName();
        return new Term.Lam(name, check(context.push(new Declaration.Binding(name, from)), to, size - 1));
    }

    /** Whether an annotation may hold the type: not if it mentions a variable that only checking brought into scope. */
    public boolean canWrite(Type type) {
        for (int i = 0; i < unnameable.size(); i++) {
            if (Types.mentions(type, unnameable.get(i))) {
                return false;
            }
        }
        return true;
    }

    Typed withAssumptions(Term term, Type type) {
        return new Typed(assumed, term, type);
    }

    void markUnnameable(Name variable) {
        unnameable.add(new Type.Var(variable));
    }

    /** The part of a context that a random term may mention. */
    Worklist nameable(Worklist context) {
        return unnameable.isEmpty()
                ? context
                : Worklist.of(context.entries().stream()
                        .filter(entry -> !(entry instanceof Declaration.TypeVar variable)
                                || canWrite(new Type.Var(variable.name())))
                        .toList());
    }

    /** A term that infers the type or a variable bounded by it, for a rule that looks through bounds. */
    Term inferUpToBounds(Worklist context, Type type, int size) {
        return inferUpToBounds(context, type, size, maker.weights().bounded() / 4);
    }

    Term inferUpToBounds(Worklist context, Type type, int size, int percentBounded) {
        if (!maker.has(BOUNDS)
                || type == Type.Extreme.TOP
                || !maker.dice().percent(percentBounded)
                || !locals(context, type).isEmpty()) {
            return infer(context, type, size);
        }
        Type bound = type;
        do {
            Name name = maker.typeName();
            assumed = assumed.push(new Declaration.TypeVar(name, bound));
            bound = new Type.Var(name);
        } while (maker.dice().oneIn(3));
        return declare(bound);
    }

    /** A new variable of the type; if the type mentions local variables, a polymorphic one applied to them. */
    Term assume(Worklist context, Type type) {
        List<Declaration.TypeVar> locals = locals(context, type);
        if (locals.isEmpty()) {
            return declare(type);
        }
        boolean explicit = maker.has(TYPE_APPLICATION) && canWrite(type);
        Type closed = explicit ? type : new Type.Arrow(Type.Base.UNIT, type);
        for (Declaration.TypeVar local : locals) {
            closed = new Type.Forall(local.name(), local.bound(), closed);
        }
        Term term = declare(closed);
        for (int i = locals.size() - 1; explicit && i >= 0; i--) {
            term = new Term.TApp(term, new Type.Var(locals.get(i).name()));
        }
        return explicit ? term : new Term.App(term, Term.Literal.UNIT);
    }

    /** The variables beyond the first context that the type depends on, innermost first. */
    private List<Declaration.TypeVar> locals(Worklist context, Type type) {
        List<Declaration.TypeVar> locals = new ArrayList<>();
        Type closed = type;
        for (Worklist at = context; at.length() > rootLength; at = at.rest()) {
            if (at.last() instanceof Declaration.TypeVar local && Types.mentions(closed, new Type.Var(local.name()))) {
                locals.add(local);
                closed = new Type.Forall(local.name(), local.bound(), closed);
            }
        }
        return locals;
    }

    private Term declare(Type type) {
        Name name = maker.termName();
        assumed = assumed.push(new Declaration.Binding(name, type));
        return new Term.Var(name);
    }
}
