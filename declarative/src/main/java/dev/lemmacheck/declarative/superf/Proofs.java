package dev.lemmacheck.declarative.superf;

import static dev.lemmacheck.declarative.superf.SubtypingRules.CONSISTENT;
import static dev.lemmacheck.declarative.superf.SubtypingRules.FORALL_COV;
import static dev.lemmacheck.declarative.superf.SubtypingRules.FORALL_L;
import static dev.lemmacheck.declarative.superf.SubtypingRules.FORALL_R;
import static dev.lemmacheck.declarative.superf.SubtypingRules.HYP;

import dev.lemmacheck.syntax.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Puts proofs together, leaving out steps that say nothing. Nothing here is trusted. */
final class Proofs {
    private Proofs() {}

    static Proof subtyping(Rule rule, Ty lower, Ty upper, Proof... premises) {
        return new Proof(rule.name(), new Bound(lower, upper), List.of(), List.of(premises));
    }

    static Proof typing(Rule rule, Term term, Ty type, Proof... premises) {
        return new Proof(rule.name(), new Statement.Typing(term, type), List.of(), List.of(premises));
    }

    static Proof reflexive(Ty type) {
        return subtyping(type instanceof Ty.Var ? SubtypingRules.VAR_REFL : ExtensionRules.REFL, type, type);
    }

    static Proof top(Ty type) {
        return subtyping(SubtypingRules.TOP, type, Ty.TOP);
    }

    static Proof hypothesis(Ty lower, Ty upper) {
        return subtyping(HYP, lower, upper);
    }

    private static boolean idle(Proof subtyping) {
        return subtyping.lower() == subtyping.type();
    }

    static Proof chain(Proof first, Proof second) {
        if (idle(first) || idle(second)) {
            return idle(first) ? second : first;
        }
        return subtyping(SubtypingRules.TRANS, first.lower(), second.type(), first, second);
    }

    static Proof function(Proof from, Proof to) {
        Ty lower = new Ty.Fun(from.type(), to.lower());
        return idle(from) && idle(to)
                ? reflexive(lower)
                : subtyping(SubtypingRules.FUN, lower, new Ty.Fun(from.lower(), to.type()), from, to);
    }

    static Proof subsume(Proof typing, Proof subtyping) {
        return idle(subtyping) ? typing : typing(TypingRules.SUBS, termOf(typing), subtyping.type(), typing, subtyping);
    }

    static Term termOf(Proof typing) {
        return ((Statement.Typing) typing.conclusion()).term();
    }

    static Proof generalise(Proof typing, Proof consistency) {
        Ty type = new Ty.Forall((Quantifier) consistency.conclusion(), typing.type());
        return typing(TypingRules.FORALL, termOf(typing), type, typing, consistency);
    }

    static Proof consistent(Quantifier quantifier, List<Ty> solution, List<Proof> bounds) {
        return new Proof(CONSISTENT.name(), quantifier, solution, bounds);
    }

    static Proof instantiate(Ty.Forall type, List<Ty> chosen, List<Proof> bounds) {
        Ty instance = type.quantifier().with(chosen).apply(type.body());
        return new Proof(FORALL_L.name(), new Bound(type, instance), chosen, bounds);
    }

    /** {@code A <: forall V {S}. B}, from {@code V, S |- A <: B}. */
    static Proof underQuantifier(Proof consistency, Proof body) {
        Quantifier quantifier = (Quantifier) consistency.conclusion();
        Ty vacuous = new Ty.Forall(quantifier, body.lower());
        Proof introduced = subtyping(FORALL_R, body.lower(), vacuous, consistency);
        return idle(body)
                ? introduced
                : chain(
                        introduced,
                        subtyping(FORALL_COV, vacuous, new Ty.Forall(quantifier, body.type()), consistency, body));
    }

    /** Theorem 3.2 (A): a member is below its union, whose bounds Top meets. */
    static Proof intoUnion(Ty.Forall union, int member) {
        Quantifier quantifier = union.quantifier();
        List<Proof> belowTop = new ArrayList<>();
        quantifier.bounds().forEach(bound -> belowTop.add(top(bound.lower())));
        return underQuantifier(
                consistent(quantifier, List.of(Ty.TOP), belowTop),
                hypothesis(quantifier.bounds().get(member).lower(), union.body()));
    }

    /** Theorem 3.2 (B), and with no members Theorem 3.1: a union is below what is above each member. */
    static Proof outOfUnion(Ty.Forall union, Ty upper, List<Proof> members) {
        return instantiate(union, List.of(upper), members);
    }

    /** The consistency of a quantifier that has no bounds. */
    static Proof unbounded(Quantifier quantifier) {
        return consistent(quantifier, Collections.nCopies(quantifier.variables().size(), Ty.TOP), List.of());
    }
}
