package dev.lemmacheck.properties.common;

import dev.lemmacheck.algorithmic.Divergence;
import dev.lemmacheck.algorithmic.Run;
import dev.lemmacheck.algorithmic.Verdict;
import dev.lemmacheck.declarative.Answer;
import dev.lemmacheck.properties.Outcome;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** The outcomes that many checks come to, and the ways to combine them. */
@API(status = API.Status.INTERNAL)
public final class Outcomes {
    public static final Outcome MISFIT = new Outcome.Vacuous("the case does not have the lemma's form");
    public static final Outcome NO_JUDGMENT = new Outcome.Vacuous("there is no judgment");

    public static final Outcome AT_LIMIT = new Outcome.Inconclusive("the algorithm reached a limit");
    public static final Outcome UNDECIDED = new Outcome.Inconclusive("the search reached a bound");
    public static final Outcome UNSOUND = new Outcome.Falsified(
            "accepted, but not derivable", "The algorithm accepts, and an exhausted search found no derivation.");

    private static final List<Class<? extends Outcome>> WEIGHTIEST_FIRST =
            List.of(Outcome.Falsified.class, Outcome.Inconclusive.class, Outcome.Held.class, Outcome.Vacuous.class);

    private Outcomes() {}

    /** A trivial case earns no pass, though it may still be a counterexample. */
    public static Outcome trivialIf(boolean trivial, String reason, Outcome outcome) {
        return trivial && outcome instanceof Outcome.Held ? new Outcome.Vacuous(reason) : outcome;
    }

    /** The conclusion held, which counts only if there was something to show. */
    public static Outcome heldIf(boolean exercised, String otherwise) {
        return exercised ? Outcome.HELD : new Outcome.Vacuous(otherwise);
    }

    /** The weightiest outcome of several instances of a lemma: a failure, then a doubt, then a pass. */
    public static Outcome all(List<Outcome> outcomes) {
        return outcomes.stream()
                .min(Comparator.comparingInt(outcome -> WEIGHTIEST_FIRST.indexOf(outcome.getClass())))
                .orElse(MISFIT);
    }

    /** For the premise "it is derivable", when the search gave no derivation. */
    public static Outcome notDerived(Answer answer) {
        return answer instanceof Answer.Unknown ? UNDECIDED : new Outcome.Vacuous("not derivable");
    }

    /** For the premise "the algorithm accepts", when it did not. A run that was cut short might have. */
    public static Outcome notAccepted(Run run) {
        return run.verdict() == Verdict.DIVERGE && loop(run).isEmpty()
                ? AT_LIMIT
                : new Outcome.Vacuous("the algorithm does not accept");
    }

    /** For the conclusion "the algorithm accepts", when it did not accept a derivable judgment. */
    public static Outcome incomplete(Run run) {
        if (run.verdict() == Verdict.REJECT) {
            return new Outcome.Falsified(
                    "derivable, but rejected", "There is a checked derivation, and the algorithm is stuck.");
        }
        return loop(run)
                .<Outcome>map(loop -> new Outcome.Falsified("derivable, but the algorithm loops", loop.evidence()))
                .orElse(AT_LIMIT);
    }

    /** For the conclusion "the run ends", when it did not. A correct run can be exponential, so a limit proves nothing. */
    public static Outcome notEnded(Run run) {
        return loop(run)
                .<Outcome>map(loop -> new Outcome.Falsified("the algorithm loops", loop.evidence())
                        .atStep(run.steps().size() - 1))
                .orElse(AT_LIMIT);
    }

    private static Optional<Divergence> loop(Run run) {
        return run.divergence().filter(Divergence::proven);
    }
}
