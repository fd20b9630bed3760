package dev.lemmacheck.algorithmic.dk;

import dev.lemmacheck.algorithmic.Fault;
import dev.lemmacheck.syntax.Type;
import java.util.List;

/** Changes that look like faults and are not. A property that fails on one of them claims too much. */
final class HarmlessChanges {
    private HarmlessChanges() {}

    static List<Fault> of(DkAlgorithm dk) {
        return List.of(
                new Fault(
                                "instantiate-l-first",
                                "Rule <:InstantiateL is tried before <:ForallR.",
                                dk.preferring("<:InstantiateL", "<:ForallR"))
                        .equivalentBecause(
                                "InstLAllR does what <:ForallR does, and <:ForallR still fires where the occurs check fails."),
                new Fault(
                                "instantiate-r-first",
                                "Rule <:InstantiateR is tried before <:ForallL and <:InstantiateL.",
                                dk.preferring("<:InstantiateR", "<:ForallL")
                                        .preferring("<:InstantiateR", "<:InstantiateL"))
                        .equivalentBecause(
                                "InstRAllL does what <:ForallL does, and of two variables either judgment solves the later."),
                new Fault(
                                "split-before-solve",
                                "Rules InstLArr and InstRArr are tried before InstLSolve and InstRSolve.",
                                dk.preferring("InstLArr", "InstLSolve").preferring("InstRArr", "InstRSolve"))
                        .equivalentBecause(
                                "Splitting a variable against a monotype reaches the same solution in more steps."),
                new Fault("no-unit-i", "Rule 1I is missing.", dk.without("1I"))
                        .equivalentBecause("Sub, 1I=> and <:Unit derive its conclusion."),
                new Fault(
                                "codomains-first",
                                "Rule <:-> compares the codomains before the domains.",
                                dk.replacing(
                                        "<:->",
                                        SubtypingRules.ARROW.doing(
                                                Goal.Subtype.class,
                                                (goal, context) -> goal.left() instanceof Type.Arrow a
                                                                && goal.right() instanceof Type.Arrow b
                                                        ? Plan.plan()
                                                                .subtype(a.to(), b.to())
                                                                .subtype(b.from(), a.from())
                                                                .applied()
                                                        : Plan.NO_MATCH)))
                        .equivalentBecause(
                                "Each premise finds a most general solution, so their order is free, as the paper's footnote 4 says."));
    }
}
