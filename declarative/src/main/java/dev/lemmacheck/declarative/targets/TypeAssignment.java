package dev.lemmacheck.declarative.targets;

import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Type assignment for predicative System F (Dunfield and Krishnaswami, Figure 5). Its terms carry no types, so
 * what is checked is a derivation, written as an explicitly typed term: {@code /\a. e} is the rule that
 * introduces a quantifier, and {@code e @t} the one that eliminates it. {@link #subject} is the term that it types.
 */
@API(status = API.Status.INTERNAL)
public final class TypeAssignment extends SystemF {
    public TypeAssignment() {
        super("predicative System F");
    }

    @Override
    void instantiable(Worklist context, Type.Forall forall, Type argument) {
        if (!quantifierFree(argument)) {
            throw new IllTyped("a quantifier is instantiated with %s, which is no monotype", argument);
        }
    }

    static boolean quantifierFree(Type type) {
        if (type instanceof Type.Arrow arrow) {
            return quantifierFree(arrow.from()) && quantifierFree(arrow.to());
        }
        return type instanceof Type.Con con
                ? con.arguments().stream().allMatch(TypeAssignment::quantifierFree)
                : !(type instanceof Type.Forall);
    }

    /** The derivation with its types erased. */
    public static Term subject(TargetTerm derivation) {
        if (derivation instanceof TargetTerm.Var var) {
            return new Term.Var(var.name());
        }
        if (derivation instanceof TargetTerm.Lam lam) {
            return new Term.Lam(lam.parameter(), subject(lam.body()));
        }
        if (derivation instanceof TargetTerm.App app) {
            return new Term.App(subject(app.function()), subject(app.argument()));
        }
        if (derivation instanceof TargetTerm.TLam lam) {
            return subject(lam.body());
        }
        if (derivation instanceof TargetTerm.TApp app) {
            return subject(app.term());
        }
        if (derivation instanceof TargetTerm.Ascribe ascribe) {
            return subject(ascribe.term());
        }
        if (derivation instanceof TargetTerm.Let let) {
            return new Term.Let(let.name(), subject(let.value()), subject(let.body()));
        }
        if (derivation instanceof TargetTerm.Pair pair) {
            return new Term.Con(Term.Con.PAIR, List.of(subject(pair.first()), subject(pair.second())));
        }
        if (derivation instanceof TargetTerm.Lift lift) {
            Stream<TargetTerm> parts = Stream.concat(lift.functions().stream(), Stream.of(lift.operand()));
            return new Term.Con(BetaEta.MAP, parts.map(TypeAssignment::subject).toList());
        }
        if (derivation instanceof TargetTerm.Literal literal) {
            return literal.value();
        }
        throw new IllTyped("top is no term of predicative System F");
    }
}
