package dev.lemmacheck.properties.dk;

import dev.lemmacheck.algorithmic.Run;
import dev.lemmacheck.algorithmic.Verdict;
import dev.lemmacheck.algorithmic.dk.DkAlgorithms;
import dev.lemmacheck.algorithmic.dk.DkRun;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Substitution;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import dev.lemmacheck.syntax.WellFormed;
import dev.lemmacheck.syntax.Worklist;
import dev.lemmacheck.syntax.dk.DkLanguages;

/** The algorithm under test against the paper's own. */
final class Agreement {
    private Agreement() {}

    static Property over(Cases cases) {
        return new Property(
                "agreement",
                "the soundness and completeness of both algorithms",
                "On one judgment, dk-worklist and dk give the same verdict, and infer the same type up to the names of"
                        + " existential variables.",
                Expectation.HOLDS,
                cases,
                new OrderedCheck(Agreement::test));
    }

    private static Outcome test(Case subject, Trial trial) {
        Worklist input = subject.first();
        if (!OrderedCheck.endsInJudgment(input) || !WellFormed.is(input, DkLanguages.DK.extended())) {
            return Outcomes.MISFIT;
        }
        Run run = trial.run(input);
        DkRun reference = (DkRun) DkAlgorithms.dk().run(input);
        if (run.verdict() == Verdict.DIVERGE || reference.verdict() == Verdict.DIVERGE) {
            return Outcomes.AT_LIMIT;
        }
        if (run.verdict() != reference.verdict()) {
            return new Outcome.Falsified(
                    run.verdict() == Verdict.ACCEPT ? "only dk rejects" : "only dk accepts",
                    "The two algorithms give different verdicts.");
        }
        Type inferred = trial.inAlgorithm(run::inferred).orElse(null);
        Type expected = reference.inferred().orElse(null);
        if (inferred != null && expected != null && !Alpha.equal(numbered(inferred), numbered(expected))) {
            return new Outcome.Falsified(
                    "the inferred types differ",
                    "It infers `" + Printer.ascii().print(inferred) + "`, and dk infers `"
                            + Printer.ascii().print(expected) + "`.");
        }
        return OrderedCheck.heldBeyondAnAxiom(reference);
    }

    /** Names existential variables by first occurrence, with a text that no input can have. */
    private static Type numbered(Type type) {
        Type result = type;
        int count = 0;
        for (Type.Variable variable : Types.free(type)) {
            if (variable instanceof Type.Ex) {
                result = Substitution.apply(result, variable, new Type.Ex(new Name("#", ++count)));
            }
        }
        return result;
    }
}
