package dev.lemmacheck.properties.dk;

import dev.lemmacheck.algorithmic.Verdict;
import dev.lemmacheck.algorithmic.dk.AnyOrder;
import dev.lemmacheck.algorithmic.dk.DkAlgorithm;
import dev.lemmacheck.algorithmic.dk.DkRun;
import dev.lemmacheck.algorithmic.dk.DkStep;
import dev.lemmacheck.algorithmic.dk.Goal;
import dev.lemmacheck.algorithmic.dk.Measure;
import dev.lemmacheck.algorithmic.dk.OrderedContext;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Size;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import dev.lemmacheck.syntax.WellFormed;
import dev.lemmacheck.syntax.Worklist;
import dev.lemmacheck.syntax.dk.DkLanguages;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** What holds at every step of a run. */
final class RunLemmas {
    /** Reading a state costs up to the square of its size, so a vast run is read only so far, and is inconclusive. */
    private static final int STEPS_READ = 1_000;

    private static final int LARGEST_STATE_READ = 1_000;
    private static final int HIGHEST_SCORE = 150;
    private static final int SEARCH_BUDGET = 20_000;
    private static final int RISES_IN_A_LOOP = 50;
    private static final Outcome TOO_LONG = new Outcome.Inconclusive("the run is too long to read");

    private RunLemmas() {}

    static List<Property> over(Cases cases) {
        return List.of(
                new Property(
                        "determinism",
                        "Figures 9-11",
                        "Of all the rules that apply to a judgment, one has a stated priority over each other, and it"
                                + " fires. What is rejected has no derivation under any other order.",
                        Expectation.HOLDS,
                        cases,
                        new OrderedCheck(RunLemmas::determinism)),
                new Property(
                        "measure",
                        "Theorems 7-9",
                        "Every premise is lexicographically below its conclusion: in instantiation by |[G]A|; in"
                                + " subtyping by (quantifiers, |unsolved(G)|, |G |- A| + |G |- B|); in typing by (e, the"
                                + " judgment's rank, |G |- B|).",
                        Expectation.HOLDS,
                        cases,
                        new OrderedCheck(RunLemmas::measure)),
                new Property(
                        "termination",
                        "Theorems 7-9",
                        "Instantiation, subtyping and typing are decidable: every run ends.",
                        Expectation.HOLDS,
                        cases,
                        new OrderedCheck(RunLemmas::termination)),
                new Property(
                        "well-formedness",
                        "Figure 7, Sections 3.2 and 5.1",
                        "Every context and type in a derivation is well formed. In subtyping and instantiation,"
                                + " [G]A = A; and the variable being instantiated is not free in the type.",
                        Expectation.HOLDS,
                        cases,
                        new OrderedCheck(RunLemmas::wellFormedness)));
    }

    private static Outcome determinism(Case subject, Trial trial) {
        DkAlgorithm algorithm = OrderedCheck.algorithm(trial);
        DkRun run = OrderedCheck.run(trial, subject.first());
        List<DkStep> steps = readable(run);
        boolean overlapped = false;
        for (int i = 0; i < steps.size(); i++) {
            String fired = steps.get(i).rule();
            for (String other : trial.inAlgorithm(steps.get(i)::applicable)) {
                if (!other.equals(fired) && !algorithm.prefers(fired, other)) {
                    return new Outcome.Falsified(
                                    fired + " and " + other + " both apply",
                                    "No priority says that " + fired + " goes before " + other + ".")
                            .atStep(i);
                }
                overlapped |= !other.equals(fired);
            }
        }
        if (steps.size() < run.steps().size()) {
            return TOO_LONG;
        }
        if (run.verdict() == Verdict.DIVERGE) {
            return OrderedCheck.AT_LIMIT;
        }
        return overlapped && run.verdict() == Verdict.REJECT
                ? noOtherOrderAccepts(run, trial)
                : OrderedCheck.heldIf(overlapped, "no two rules apply at once");
    }

    private static Outcome noOtherOrderAccepts(DkRun run, Trial trial) {
        AnyOrder search = trial.inAlgorithm(() -> run.searchAnyOrder(SEARCH_BUDGET));
        if (search instanceof AnyOrder.Accepts other) {
            int step = 0;
            while (other.rules().get(step).equals(run.steps().get(step).rule())) {
                step++;
            }
            return new Outcome.Falsified(
                            "another order accepts more",
                            "It is rejected, and these rules derive it: " + String.join(", ", other.rules()) + ".")
                    .atStep(step);
        }
        return search == AnyOrder.Fails.EXHAUSTED
                ? Outcome.HELD
                : new Outcome.Inconclusive("too many orders to try them all");
    }

    private static Outcome measure(Case subject, Trial trial) {
        DkRun run = OrderedCheck.run(trial, subject.first());
        List<DkStep> steps = readable(run);
        List<Outcome.Falsified> rises = rises(steps, 1);
        if (!rises.isEmpty()) {
            return rises.get(0);
        }
        return steps.size() < run.steps().size() ? TOO_LONG : OrderedCheck.heldBeyondAnAxiom(run);
    }

    /** A limit alone is no evidence, since a type can double at each application of a finite run. */
    private static Outcome termination(Case subject, Trial trial) {
        DkRun run = OrderedCheck.run(trial, subject.first());
        trial.observer().scored(Math.min(run.steps().size(), HIGHEST_SCORE));
        if (run.verdict() != Verdict.DIVERGE) {
            return OrderedCheck.heldBeyondAnAxiom(run);
        }
        List<Outcome.Falsified> rises = rises(readable(run), RISES_IN_A_LOOP);
        if (rises.size() < RISES_IN_A_LOOP) {
            return OrderedCheck.AT_LIMIT;
        }
        return new Outcome.Falsified(
                "it reaches a limit while the measure does not fall",
                run.divergence().orElseThrow().evidence() + " On the way, at least " + RISES_IN_A_LOOP
                        + " premises were no smaller than their conclusions.",
                List.of(),
                rises.get(0).step());
    }

    /** The first few premises that are not below their conclusions. */
    private static List<Outcome.Falsified> rises(List<DkStep> steps, int wanted) {
        List<Measure> measures = new ArrayList<>();
        List<Outcome.Falsified> rises = new ArrayList<>();
        for (int i = 0; i < steps.size() && rises.size() < wanted; i++) {
            Measure premise = steps.get(i).weight();
            measures.add(premise);
            OptionalInt below = steps.get(i).conclusion();
            if (below.isPresent() && premise.compareTo(measures.get(below.getAsInt())) >= 0) {
                rises.add(new Outcome.Falsified(
                                "a premise of " + steps.get(below.getAsInt()).rule() + " is no smaller",
                                "The conclusion measures " + measures.get(below.getAsInt()) + ", and the premise "
                                        + premise + ".")
                        .atStep(below.getAsInt()));
            }
        }
        return rises;
    }

    private static Outcome wellFormedness(Case subject, Trial trial) {
        Language language = trial.language();
        DkRun run = OrderedCheck.run(trial, subject.first());
        List<DkStep> steps = readable(run);
        for (int i = 0; i < steps.size(); i++) {
            Optional<Outcome.Falsified> fault =
                    faultIn(steps.get(i).context(), steps.get(i).goal(), language);
            if (fault.isPresent()) {
                return fault.get().atStep(i);
            }
        }
        if (steps.size() < run.steps().size()) {
            return TOO_LONG;
        }
        Optional<Worklist> end = run.stuck().or(() -> run.output().map(output -> withType(output, run.inferred())));
        Optional<String> fault = end.flatMap(state -> WellFormed.fault(state, language));
        return fault.isPresent()
                ? new Outcome.Falsified("the last state is ill formed", "At the end, " + fault.get() + ".")
                : OrderedCheck.heldBeyondAnAxiom(run);
    }

    private static Worklist withType(Worklist context, Optional<Type> type) {
        return type.map(each -> context.push(new Judgment.Subtype(each, each))).orElse(context);
    }

    private static Optional<Outcome.Falsified> faultIn(Worklist context, Goal goal, Language language) {
        Judgment judgment = goal.judgment();
        Optional<String> fault = WellFormed.fault(context.push(judgment), language);
        if (fault.isPresent()) {
            return Optional.of(new Outcome.Falsified("a state is ill formed", "At this step, " + fault.get() + "."));
        }
        if (judgment instanceof Judgment.Subtype
                && !judgment.equals(judgment.mapTypes(OrderedContext.of(context)::apply))) {
            return Optional.of(new Outcome.Falsified(
                    "a solution is not applied", "At this step, a type mentions a variable that is already solved."));
        }
        if (goal instanceof Goal.Instantiate instantiate
                && Types.mentions(instantiate.type(), instantiate.variable())) {
            return Optional.of(new Outcome.Falsified(
                    "a variable occurs in its own instantiation",
                    "At this step, the type mentions the variable being instantiated."));
        }
        return Optional.empty();
    }

    private static List<DkStep> readable(DkRun run) {
        Size size = Size.in(DkLanguages.DK);
        return run.steps().stream()
                .limit(STEPS_READ)
                .takeWhile(step -> size.of(step.context().push(step.goal().judgment())) <= LARGEST_STATE_READ)
                .toList();
    }
}
