package dev.lemmacheck.declarative.superf;

import dev.lemmacheck.syntax.Term;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Verifies a proof step by step. It does no search, and trusts nothing but the rules and the judgment. */
final class Checker {
    private static final int STEPS = 40_000;

    private final Map<String, Rule> rules;
    private final Problem problem;

    Checker(Map<String, Rule> rules, Problem problem) {
        this.rules = rules;
        this.problem = problem;
    }

    /** Whether the proof is valid, and small enough as a tree to be checked and shown. */
    boolean accepts(Context context, Statement wanted, Proof proof) {
        Budget budget = problem.budget(STEPS);
        try {
            proof.forEachRule(rule -> budget.spend());
        } catch (Budget.Spent spent) {
            return false;
        }
        return fault(context, wanted, proof).isEmpty();
    }

    /** The rule of the first step that is no instance of it, if there is one. */
    Optional<String> fault(Context context, Statement wanted, Proof proof) {
        Rule rule = rules.get(proof.rule());
        List<Rule.Premise> premises = rule != null && same(wanted, proof.conclusion()) && keepsAnnotation(proof)
                ? rule.premises(context, proof)
                : null;
        if (premises == null || premises.size() != proof.premises().size()) {
            return Optional.of(proof.rule());
        }
        for (int index = 0; index < premises.size(); index++) {
            Rule.Premise premise = premises.get(index);
            Optional<String> fault = fault(
                    premise.context(), premise.statement(), proof.premises().get(index));
            if (fault.isPresent()) {
                return fault;
            }
        }
        return Optional.empty();
    }

    private boolean keepsAnnotation(Proof proof) {
        return !proof.rule().equals(TypingRules.ASC.name())
                || (proof.conclusion() instanceof Statement.Typing typing
                        && typing.term() instanceof Term.Anno anno
                        && Tys.equal(typing.type(), problem.type(anno.type())));
    }

    private static boolean same(Statement wanted, Statement found) {
        if (wanted instanceof Bound one && found instanceof Bound other) {
            return one.equalTo(other);
        }
        if (wanted instanceof Quantifier one && found instanceof Quantifier other) {
            return Tys.equal(new Ty.Forall(one, Ty.TOP), new Ty.Forall(other, Ty.TOP));
        }
        return wanted instanceof Statement.Typing one
                && found instanceof Statement.Typing other
                && (one.term() == other.term() || one.term().equals(other.term()))
                && Tys.equal(one.type(), other.type());
    }
}
