package dev.lemmacheck.properties.dk;

import dev.lemmacheck.algorithmic.dk.DkRun;
import dev.lemmacheck.algorithmic.dk.DkStep;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.syntax.Size;
import dev.lemmacheck.syntax.dk.DkLanguages;
import java.util.List;

/** What holds at every step of a run. */
final class RunLemmas {
    /** Reading a state costs up to the square of its size, so a vast run is read only so far, and is inconclusive. */
    private static final int STEPS_READ = 1_000;

    private static final int LARGEST_STATE_READ = 1_000;

    static final Outcome TOO_LONG = new Outcome.Inconclusive("the run is too long to read");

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
                        new OrderedCheck(OrderedDeterminism::test)),
                new Property(
                        "measure",
                        "Theorems 7-9",
                        "Every premise is lexicographically below its conclusion: in instantiation by |[G]A|; in"
                                + " subtyping by (quantifiers, |unsolved(G)|, |G |- A| + |G |- B|); in typing by (e, the"
                                + " judgment's rank, |G |- B|).",
                        Expectation.HOLDS,
                        cases,
                        new OrderedCheck(OrderedDecidability::measure)),
                new Property(
                        "termination",
                        "Theorems 7-9",
                        "Instantiation, subtyping and typing are decidable: every run ends.",
                        Expectation.HOLDS,
                        cases,
                        new OrderedCheck(OrderedDecidability::termination)),
                new Property(
                        "well-formedness",
                        "Figure 7, Sections 3.2 and 5.1",
                        "Every context and type in a derivation is well formed. In subtyping and instantiation,"
                                + " [G]A = A; and the variable being instantiated is not free in the type.",
                        Expectation.HOLDS,
                        cases,
                        new OrderedCheck(OrderedWellFormedness::test)));
    }

    /** The first steps of a run, as far as they are few and small enough to read. */
    static List<DkStep> readable(DkRun run) {
        Size size = Size.in(DkLanguages.DK);
        return run.steps().stream()
                .limit(STEPS_READ)
                .takeWhile(step -> size.of(step.context().push(step.goal().judgment())) <= LARGEST_STATE_READ)
                .toList();
    }
}
