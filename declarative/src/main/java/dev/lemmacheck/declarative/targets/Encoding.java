package dev.lemmacheck.declarative.targets;

import static dev.lemmacheck.syntax.Type.Extreme.TOP;

import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * How a target's term is written as a term of a calculus, so that it is stored, read and shrunk like any other. In
 * each encoding {@code (\x. e : A -> B)} is {@code \(x : A). (e : B)}. Nothing here is trusted: the target checks it.
 */
@API(status = API.Status.INTERNAL)
public enum Encoding {
    /** Only lambdas and type lambdas are annotated: {@code /\a. e : A} is {@code /\a. (e : A)}. */
    BINDERS,

    /** Any other annotation is a use of subsumption. */
    SUBSUMPTIONS,

    /**
     * For a calculus without {@code /\} and {@code @}. An annotation with one leading quantifier fewer than the type
     * of its term instantiates; one with a quantifier more generalises over a type variable of the context.
     */
    QUANTIFIER_STEPS;

    /**
     * The target's term that a term stands for.
     *
     * @throws IllTyped if it stands for none
     */
    public TargetTerm decode(Target target, Worklist context, Term term) {
        if (term instanceof Term.Var var) {
            return new TargetTerm.Var(var.name());
        }
        if (term instanceof Term.Literal literal) {
            return new TargetTerm.Literal(literal);
        }
        if (term instanceof Term.App app) {
            return decode(target, context, app.function()).applyTo(decode(target, context, app.argument()));
        }
        if (term instanceof Term.TApp app && this != QUANTIFIER_STEPS) {
            return decode(target, context, app.term()).at(app.argument());
        }
        if (term instanceof Term.TLam lam && this != QUANTIFIER_STEPS) {
            TargetTerm body =
                    decode(target, context.push(new Declaration.TypeVar(lam.variable(), lam.bound())), lam.body());
            return new TargetTerm.TLam(lam.variable(), lam.bound(), new TargetTerm.Ascribe(body, lam.type()));
        }
        if (term instanceof Term.Anno anno
                && anno.term() instanceof Term.Lam lam
                && anno.type() instanceof Type.Arrow arrow) {
            TargetTerm body =
                    decode(target, context.push(new Declaration.Binding(lam.parameter(), arrow.from())), lam.body());
            return new TargetTerm.Lam(lam.parameter(), arrow.from(), new TargetTerm.Ascribe(body, arrow.to()));
        }
        if (term instanceof Term.Anno anno && this != BINDERS) {
            TargetTerm inner = decode(target, context, anno.term());
            return new TargetTerm.Ascribe(
                    this == SUBSUMPTIONS ? inner : step(inner, target.typeOf(context, inner), anno.type()),
                    anno.type());
        }
        throw new IllTyped("the term encodes no term of " + target.name());
    }

    private static TargetTerm step(TargetTerm term, Type from, Type to) {
        int gained = leadingQuantifiers(to) - leadingQuantifiers(from);
        if (gained < 0 && from instanceof Type.Forall forall) {
            return term.at(inPlaceOf(new Type.Var(forall.variable()), forall.body(), to)
                    .orElse(Type.Base.UNIT));
        }
        if (gained > 0 && to instanceof Type.Forall forall) {
            Name variable = inPlaceOf(new Type.Var(forall.variable()), forall.body(), from)
                                    .orElse(TOP)
                            instanceof Type.Var declared
                    ? declared.name()
                    : new Name(forall.variable().text(), Integer.MAX_VALUE / 2);
            return new TargetTerm.TLam(variable, TOP, term);
        }
        return term;
    }

    private static int leadingQuantifiers(Type type) {
        return type instanceof Type.Forall forall ? 1 + leadingQuantifiers(forall.body()) : 0;
    }

    /** What the instance has where the pattern first has the variable. */
    private static Optional<Type> inPlaceOf(Type.Var variable, Type pattern, Type instance) {
        if (pattern instanceof Type.Arrow left && instance instanceof Type.Arrow right) {
            return inPlaceOf(variable, left.from(), right.from()).or(() -> inPlaceOf(variable, left.to(), right.to()));
        }
        if (pattern instanceof Type.Forall left && instance instanceof Type.Forall right) {
            return left.variable().equals(variable.name())
                    ? Optional.empty()
                    : inPlaceOf(variable, left.body(), right.body());
        }
        return pattern.equals(variable) ? Optional.of(instance) : Optional.empty();
    }
}
