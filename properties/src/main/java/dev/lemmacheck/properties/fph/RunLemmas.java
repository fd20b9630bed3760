package dev.lemmacheck.properties.fph;

import dev.lemmacheck.algorithmic.Rank;
import dev.lemmacheck.algorithmic.Verdict;
import dev.lemmacheck.algorithmic.fph.Bound;
import dev.lemmacheck.algorithmic.fph.Call;
import dev.lemmacheck.algorithmic.fph.Constraint;
import dev.lemmacheck.algorithmic.fph.Display;
import dev.lemmacheck.algorithmic.fph.Formation;
import dev.lemmacheck.algorithmic.fph.FphMeasure;
import dev.lemmacheck.algorithmic.fph.FphRun;
import dev.lemmacheck.algorithmic.fph.FphStep;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The lemmas about the form of calls and of constraints (section 6.3.1 and Corollary 6.43). */
final class RunLemmas {
    /** The clauses that only hand their arguments on. The proof of Theorem 6.28 inlines them. */
    private static final Set<String> HANDING_ON = Set.of("e2", "e3", "s1", "ur4", "uf2");

    private RunLemmas() {}

    static Outcome determinism(Worklist input, FphRun run, Trial trial) {
        for (FphStep step : run.calls()) {
            List<String> clauses = trial.inAlgorithm(step::applicable);
            if (clauses.size() > 1) {
                return new Outcome.Falsified(
                                "clauses " + String.join(" and ", clauses) + " overlap", "They apply to one call.")
                        .atStep(step.index());
            }
        }
        return RunCheck.held(run);
    }

    static Outcome measure(Worklist input, FphRun run, Trial trial) {
        Rank[] metrics = new Rank[run.calls().size()];
        for (FphStep step : run.calls()) {
            if (!(step.call() instanceof Call.Unifying<?> call)) {
                continue;
            }
            Rank inner = FphMeasure.of(call);
            metrics[step.index()] = inner;
            FphStep caller = step.caller().orElse(null);
            Rank outer = caller == null ? null : metrics[caller.index()];
            if (caller != null
                    && outer != null
                    && inner.compareTo(outer) >= (HANDING_ON.contains(caller.rule()) ? 1 : 0)
                    && RunCheck.wellPosed(caller.call())) {
                return new Outcome.Falsified(
                                "clause " + caller.rule() + " does not decrease the measure",
                                "It is " + outer + " at the call, and " + inner + " at step " + (step.index() + 1)
                                        + ".")
                        .atStep(caller.index());
            }
        }
        return RunCheck.held(run);
    }

    static Outcome termination(Worklist input, FphRun run, Trial trial) {
        return run.verdict() == Verdict.DIVERGE ? Outcomes.notEnded(run) : RunCheck.held(run);
    }

    static Outcome wellFormedness(Worklist input, FphRun run, Trial trial) {
        return ofEachResult(
                run,
                step -> step.yielded().isEmpty()
                                && step.after().equals(Optional.of(step.call().c()))
                        ? Optional.empty()
                        : RunCheck.faultOfResult(step));
    }

    static Outcome acyclicity(Worklist input, FphRun run, Trial trial) {
        return ofEachResult(
                run,
                step -> step.after()
                        .filter(after -> step.call() instanceof Call.Unifying)
                        .filter(after -> !Formation.acyclic(after)
                                || !step.yielded().map(Formation::acyclic).orElse(true))
                        .map(after -> "a variable reaches itself"));
    }

    static Outcome quantifierRank(Worklist input, FphRun run, Trial trial) {
        return ofEachResult(
                run,
                step -> step.after()
                        .filter(after ->
                                after.rank() + step.yielded().map(Bound::rank).orElse(0) > allowedRank(step.call()))
                        .map(after -> "the quantifier rank has grown"));
    }

    private static int allowedRank(Call<?> call) {
        if (call instanceof Call.Unifying<?> unifying) {
            return call.c().rank() + unifying.left().rank() + unifying.right().rank();
        }
        return call instanceof Call.MkMono ? call.c().rank() : Integer.MAX_VALUE;
    }

    /** Looks from the last call to the first, so that an inner call is blamed before those around it. */
    private static Outcome ofEachResult(FphRun run, Function<FphStep, Optional<String>> fault) {
        List<FphStep> steps = run.calls();
        boolean updated = false;
        for (int index = steps.size() - 1; index >= 0; index--) {
            FphStep step = steps.get(index);
            Constraint after = step.after().orElse(null);
            if (after == null) {
                continue;
            }
            Optional<String> found = fault.apply(step);
            if (found.isPresent() && RunCheck.wellPosed(step.call())) {
                Display display = new Display(Printer.ascii());
                return new Outcome.Falsified(
                                "after clause " + step.rule() + ", " + found.get(),
                                "It takes " + display.constraint(step.call().c()) + " and returns "
                                        + display.constraint(after)
                                        + step.yielded()
                                                .map(bound -> " with " + display.bound(bound))
                                                .orElse("")
                                        + ".")
                        .atStep(index);
            }
            updated = updated
                    || (step.call() instanceof Call.Unifying
                            && !after.equals(step.call().c()));
        }
        return updated ? Outcome.HELD : RunCheck.NO_UNIFICATION;
    }
}
