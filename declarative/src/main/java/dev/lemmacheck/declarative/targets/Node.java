package dev.lemmacheck.declarative.targets;

import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Claim;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Derivation;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/** One use of a rule, as its {@link Elaboration.Image} sees it. Types are the source's, until {@link #type}. */
@API(status = API.Status.INTERNAL)
public final class Node {
    private final Elaboration elaboration;
    private final Binders binders;
    private final Derivation derivation;

    Node(Elaboration elaboration, Binders binders, Derivation derivation) {
        this.elaboration = elaboration;
        this.binders = binders;
        this.derivation = derivation;
    }

    TargetTerm image() {
        return elaboration.image(derivation.rule()).of(this);
    }

    /** The papers' {@code |A|}. */
    public Type type(Type type) {
        return elaboration.translation().type(type);
    }

    /** The first type of a judgment that starts with one. */
    public Type source() {
        Claim claim = derivation.claim();
        if (claim instanceof Claim.Subtype subtype) {
            return subtype.left();
        }
        if (claim instanceof Claim.Matches matches) {
            return matches.type();
        }
        return claim instanceof Claim.Applies applies
                ? applies.function()
                : as(Claim.TypeApplies.class, claim).function();
    }

    /** The last type of the judgment. */
    public Type result() {
        Claim claim = derivation.claim();
        if (claim instanceof Claim.Subtype subtype) {
            return subtype.right();
        }
        return claim instanceof Claim.Yields yields
                ? yields.result()
                : as(Claim.Checks.class, claim).type();
    }

    Term term() {
        return derivation.claim() instanceof Claim.Checks checks
                ? checks.term()
                : as(Claim.Infers.class, derivation.claim()).term();
    }

    /** The {@code B} of {@code A @@ B =>> C}. */
    public Type typeArgument() {
        return as(Claim.TypeApplies.class, derivation.claim()).argument();
    }

    /** The monotype that the rule chose. */
    public Type guess() {
        return nth(derivation.guesses(), 0);
    }

    public int premises() {
        return derivation.premises().size();
    }

    /** The image of a premise, counted from 0. */
    public TargetTerm premise(int index) {
        return new Node(elaboration, binders, nth(derivation.premises(), index)).image();
    }

    /** The image of the premise {@code left <: right}. */
    public TargetTerm premise(Type left, Type right) {
        for (int i = 0; i < premises(); i++) {
            if (derivation.premises().get(i).claim() instanceof Claim.Subtype claim
                    && Alpha.equal(claim.left(), left)
                    && Alpha.equal(claim.right(), right)) {
                return premise(i);
            }
        }
        throw lacking();
    }

    /** The image of the last premise. */
    public TargetTerm body() {
        return premise(premises() - 1);
    }

    /** What the rule declares for its last premise. */
    public <T extends Declaration> T declared(Class<T> kind) {
        Worklist context = nth(derivation.premises(), premises() - 1).context();
        if (context.isEmpty()) {
            throw lacking();
        }
        return as(kind, context.last());
    }

    /** {@code \(v : |source|). body(v)}, where the body uses {@code v} at most once. */
    public TargetTerm coercion(UnaryOperator<TargetTerm> body) {
        return function(source(), body);
    }

    /** {@code \(v : |parameter|). body(v)}, likewise. */
    public TargetTerm function(Type parameter, UnaryOperator<TargetTerm> body) {
        Name name = binders.coerced();
        return new TargetTerm.Lam(name, type(parameter), body.apply(new TargetTerm.Var(name)));
    }

    /** The function that takes a type variable to its bound, under {@link Translation#COERCIVE}. */
    public TargetTerm evidence(Name variable) {
        return new TargetTerm.Var(binders.evidence(variable));
    }

    /** Binds a type variable as the translation declares it: {@code /\a. body} or {@code /\a. \(c_a : a -> |B|). body}. */
    public TargetTerm abstraction(Declaration.Rigid variable, TargetTerm body) {
        Translation translation = elaboration.translation();
        TargetTerm inner = translation == Translation.COERCIVE
                ? new TargetTerm.Lam(binders.evidence(variable.name()), translation.evidence(variable), body)
                : body;
        return new TargetTerm.TLam(variable.name(), Type.Extreme.TOP, inner);
    }

    /** A part of the derivation, in the form that the rule should have given it. */
    public <T> T as(Class<T> form, Object part) {
        if (!form.isInstance(part)) {
            throw lacking();
        }
        return form.cast(part);
    }

    private <T> T nth(List<T> parts, int index) {
        if (index < 0 || index >= parts.size()) {
            throw lacking();
        }
        return parts.get(index);
    }

    private IllTyped lacking() {
        return new IllTyped("the rule " + derivation.rule() + " lacks a premise that its term is made from");
    }
}
