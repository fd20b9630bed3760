package dev.lemmacheck.declarative.superf;

import dev.lemmacheck.syntax.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Verifies a proof step by step. It does no search, and trusts nothing but the rules and the judgment. */
final class Checker {
    private static final int STEPS = 40_000;

    /** A step that passed, with the context that was worked out for it. */
    record Checked(Proof step, Context context, List<Checked> premises) {}

    /** Its message is the rule of the step. */
    private static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;

        Refusal(String rule) {
            super(rule, null, false, false);
        }
    }

    private final Map<String, Rule> rules;
    private final Problem problem;

    Checker(Map<String, Rule> rules, Problem problem) {
        this.rules = rules;
        this.problem = problem;
    }

    /** Empty unless the proof is valid, and small enough as a tree to be checked and shown. */
    Optional<Checked> checked(Context context, Statement wanted, Proof proof) {
        Budget budget = problem.budget(STEPS);
        try {
            proof.forEachRule(rule -> budget.spend());
            return Optional.of(check(context, wanted, proof));
        } catch (Budget.Spent | Refusal failure) {
            return Optional.empty();
        }
    }

    /** The rule of the first step that is no instance of it, if there is one. */
    Optional<String> fault(Context context, Statement wanted, Proof proof) {
        try {
            check(context, wanted, proof);
            return Optional.empty();
        } catch (Refusal refusal) {
            return Optional.of(String.valueOf(refusal.getMessage()));
        }
    }

    private Checked check(Context context, Statement wanted, Proof proof) {
        Rule rule = rules.get(proof.rule());
        List<Rule.Premise> demanded = rule != null && same(wanted, proof.conclusion()) && keepsAnnotation(proof)
                ? rule.premises(context, proof)
                : null;
        if (demanded == null || demanded.size() != proof.premises().size()) {
            throw new Refusal(proof.rule());
        }
        List<Checked> premises = new ArrayList<>(demanded.size());
        for (Rule.Premise premise : demanded) {
            premises.add(check(
                    premise.context(), premise.statement(), proof.premises().get(premises.size())));
        }
        return new Checked(proof, context, premises);
    }

    /** The side condition of T-Asc that the rule cannot test: the type is the one that is written. */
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
