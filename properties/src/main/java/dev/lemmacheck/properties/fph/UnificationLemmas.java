package dev.lemmacheck.properties.fph;

import dev.lemmacheck.algorithmic.Verdict;
import dev.lemmacheck.algorithmic.fph.Bound;
import dev.lemmacheck.algorithmic.fph.Call;
import dev.lemmacheck.algorithmic.fph.Constraint;
import dev.lemmacheck.algorithmic.fph.Display;
import dev.lemmacheck.algorithmic.fph.FphRun;
import dev.lemmacheck.algorithmic.fph.FphStep;
import dev.lemmacheck.algorithmic.fph.Names;
import dev.lemmacheck.algorithmic.fph.Problem;
import dev.lemmacheck.algorithmic.fph.Scheme;
import dev.lemmacheck.algorithmic.fph.Shapes;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The two propositions of section 6.2.4, which relate unification to the sets that constraints stand for. */
final class UnificationLemmas {
    private static final int SAMPLES = 3;
    private static final Outcome UNUSED = new Outcome.Vacuous("a quantifier is unused");
    private static final Outcome NO_SOLUTION = new Outcome.Vacuous("the common type does not lie on both sides");
    private static final Outcome TOO_LARGE = new Outcome.Inconclusive("a solution is too large to write out");

    private UnificationLemmas() {}

    /** Tries each outermost call of unification in the run, and each join. */
    static Outcome soundness(Worklist input, FphRun run, Trial trial) {
        if (!Quantifiers.allUsed(input)) {
            return UNUSED;
        }
        List<Outcome> outcomes =
                new ArrayList<>(List.of(new Outcome.Vacuous("no call both succeeds and constrains a variable")));
        for (FphStep step : run.calls()) {
            boolean outermost = step.caller()
                    .filter(caller -> caller.call() instanceof Call.Unifying)
                    .isEmpty();
            if (step.call() instanceof Call.Unifying<?> call && (outermost || call instanceof Call.Join)) {
                outcomes.add(sound(step, call));
            }
        }
        return Outcomes.all(outcomes);
    }

    /** Tries the first call of a constraint problem, on solutions under which both sides hold its common type. */
    static Outcome completeness(Worklist input, FphRun run, Trial trial) {
        Problem problem = Problem.read(input, new Names(input)).orElse(null);
        if (problem == null) {
            return new Outcome.Vacuous("not a well-formed constraint problem");
        }
        FphStep step = run.calls().get(0);
        Call.Unifying<?> call = (Call.Unifying<?>) step.call();
        if (!Quantifiers.allUsed(input)
                || !allReached(call.c())
                || !allReached(call.left())
                || !allReached(call.right())) {
            return UNUSED;
        }
        Type common = problem.common().orElse(problem.right());
        Model premises = new Model(call.c());
        if (!Shapes.fcv(common).isEmpty()
                || !premises.contains(call.left(), common)
                || !premises.contains(call.right(), common)) {
            return NO_SOLUTION;
        }
        Sample theta = new Sample(call.c(), premises.values(), 1);
        if (theta.tooLarge()) {
            return TOO_LARGE;
        }
        return isTrivial(call) ? RunCheck.NO_UNIFICATION : complete(run, step, theta.values(), common);
    }

    /** Both inclusions, for a problem that starts with a join. */
    static Outcome joinIntersection(Worklist input, FphRun run, Trial trial) {
        if (run.calls().isEmpty() || !(run.calls().get(0).call() instanceof Call.Join join)) {
            return new Outcome.Vacuous("not a well-formed join");
        }
        if (!Quantifiers.allUsed(input)) {
            return UNUSED;
        }
        Outcome within = sound(run.calls().get(0), join);
        return within instanceof Outcome.Falsified || within instanceof Outcome.Inconclusive
                ? within
                : completeness(input, run, trial);
    }

    private static Outcome sound(FphStep step, Call.Unifying<?> call) {
        Constraint after = step.after().orElse(null);
        if (after == null
                || !RunCheck.wellPosed(call)
                || RunCheck.faultOfResult(step).isPresent()) {
            return new Outcome.Vacuous("the call fails, or is not well formed");
        }
        for (int number = 0; number < SAMPLES; number++) {
            Sample theta = new Sample(after, Map.of(), number);
            Type member = theta.member(step.yielded().orElse(call.right()));
            if (theta.tooLarge()) {
                return TOO_LARGE;
            }
            Model before = new Model(call.c());
            if (!before.allows(call.c().domain(), theta.values())) {
                return falsified(step, "a solution of the result breaks the constraint", theta.values(), member);
            }
            if (!before.contains(call.left(), member) || !before.contains(call.right(), member)) {
                return falsified(step, "a solution of the result does not solve the call", theta.values(), member);
            }
        }
        return isTrivial(call) ? RunCheck.NO_UNIFICATION : Outcome.HELD;
    }

    private static Outcome complete(FphRun run, FphStep step, Map<Name, Type> theta, Type common) {
        Constraint after = step.after().orElse(null);
        if (after == null) {
            return run.verdict() == Verdict.DIVERGE
                    ? new Outcome.Inconclusive("the call does not end")
                    : falsified(step, "a call that has a solution fails", theta, common);
        }
        if (RunCheck.faultOfResult(step).isPresent()) {
            return new Outcome.Inconclusive("the result is not well formed");
        }
        Model result = new Model(after);
        if (!result.allows(step.call().c().domain(), theta)) {
            return falsified(step, "the result loses a solution", theta, common);
        }
        return step.yielded().isEmpty() || result.contains(step.yielded().get(), common)
                ? Outcome.HELD
                : falsified(step, "the join lacks a type of both schemes", theta, common);
    }

    private static boolean isTrivial(Call.Unifying<?> call) {
        return call.left().rank() + call.right().rank() == 0
                && call.left().fcv().isEmpty()
                && call.right().fcv().isEmpty();
    }

    /** The first assumption of section 6.3.2: the body of each scheme reaches all that the scheme binds. */
    private static boolean allReached(Bound bound) {
        return !(bound instanceof Scheme scheme)
                || (scheme.quantified().reachedFrom(Shapes.fcv(scheme.body())).equals(scheme.quantified())
                        && allReached(scheme.quantified()));
    }

    private static boolean allReached(Constraint constraint) {
        return constraint.entries().stream().allMatch(entry -> allReached(entry.bound()));
    }

    private static Outcome falsified(FphStep step, String cause, Map<Name, Type> theta, Type type) {
        Printer printer = Printer.ascii();
        String values = step.call().c().domain().stream()
                .filter(theta::containsKey)
                .map(variable ->
                        printer.print(new Declaration.Solved(variable, Objects.requireNonNull(theta.get(variable)))))
                .collect(Collectors.joining(", ", "{", "}"));
        String result = step.after()
                .map(after -> " The call returns " + new Display(printer).constraint(after) + ".")
                .orElse("");
        return new Outcome.Falsified(cause, "Take " + values + " and the type " + printer.print(type) + "." + result)
                .atStep(step.index());
    }
}
