package dev.lemmacheck.algorithmic.dk;

import static dev.lemmacheck.algorithmic.dk.Plan.NO_MATCH;
import static dev.lemmacheck.algorithmic.dk.Plan.plan;

import dev.lemmacheck.algorithmic.dk.Goal.InstantiateL;
import dev.lemmacheck.algorithmic.dk.Goal.InstantiateR;
import dev.lemmacheck.syntax.Type;
import java.util.List;

/** Figure 10. Each rule's text shows it, with its premises before {@code ==>}. */
final class InstantiationRules {
    static final Rule L_SOLVE = Rule.of(
            "InstLSolve",
            "G |- t  ==>  G, ^a, G' |- ^a :=< t -| G, ^a = t, G'",
            InstantiateL.class,
            InstantiationRules::solve);

    static final Rule L_REACH = Rule.of(
            "InstLReach", "G[^a][^b] |- ^a :=< ^b -| G[^a][^b = ^a]", InstantiateL.class, InstantiationRules::reach);

    static final Rule L_ARR = Rule.of(
            "InstLArr",
            "G[^a2, ^a1, ^a = ^a1 -> ^a2] |- A1 =<: ^a1 -| Th;  Th |- ^a2 :=< [Th]A2 -| D"
                    + "  ==>  G[^a] |- ^a :=< A1 -> A2 -| D",
            InstantiateL.class,
            (goal, context) -> {
                if (!(goal.type() instanceof Type.Arrow arrow && context.isUnsolved(goal.variable()))) {
                    return NO_MATCH;
                }
                Articulated a = Articulated.of(goal.variable(), context);
                return a.start()
                        .instantiateR(arrow.from(), a.from())
                        .instantiateL(a.to(), arrow.to())
                        .applied();
            });

    static final Rule L_ALL_R = Rule.of(
            "InstLAllR",
            "G[^a], b |- ^a :=< B -| D, b, D'  ==>  G[^a] |- ^a :=< forall b. B -| D",
            InstantiateL.class,
            (goal, context) -> {
                if (!(goal.type() instanceof Type.Forall forall && context.isUnsolved(goal.variable()))) {
                    return NO_MATCH;
                }
                Opened b = Opened.universally(forall, context);
                return b.start().instantiateL(goal.variable(), b.body()).dropFrom(b.scope());
            });

    static final Rule R_SOLVE = Rule.of(
            "InstRSolve",
            "G |- t  ==>  G, ^a, G' |- t =<: ^a -| G, ^a = t, G'",
            InstantiateR.class,
            InstantiationRules::solve);

    static final Rule R_REACH = Rule.of(
            "InstRReach", "G[^a][^b] |- ^b =<: ^a -| G[^a][^b = ^a]", InstantiateR.class, InstantiationRules::reach);

    static final Rule R_ARR = Rule.of(
            "InstRArr",
            "G[^a2, ^a1, ^a = ^a1 -> ^a2] |- ^a1 :=< A1 -| Th;  Th |- [Th]A2 =<: ^a2 -| D"
                    + "  ==>  G[^a] |- A1 -> A2 =<: ^a -| D",
            InstantiateR.class,
            (goal, context) -> {
                if (!(goal.type() instanceof Type.Arrow arrow && context.isUnsolved(goal.variable()))) {
                    return NO_MATCH;
                }
                Articulated a = Articulated.of(goal.variable(), context);
                return a.start()
                        .instantiateL(a.from(), arrow.from())
                        .instantiateR(arrow.to(), a.to())
                        .applied();
            });

    static final Rule R_ALL_L = Rule.of(
            "InstRAllL",
            "G[^a], >^b, ^b |- [^b/b]B =<: ^a -| D, >^b, D'  ==>  G[^a] |- forall b. B =<: ^a -| D",
            InstantiateR.class,
            (goal, context) -> {
                if (!(goal.type() instanceof Type.Forall forall && context.isUnsolved(goal.variable()))) {
                    return NO_MATCH;
                }
                Opened b = Opened.existentially(forall, context);
                return b.start().instantiateR(b.body(), goal.variable()).dropFrom(b.scope());
            });

    static final List<Rule> ALL = List.of(L_SOLVE, L_REACH, L_ARR, L_ALL_R, R_SOLVE, R_REACH, R_ARR, R_ALL_L);

    private InstantiationRules() {}

    private static Plan solve(Goal.Instantiate goal, OrderedContext context) {
        return context.isUnsolved(goal.variable())
                ? plan().provided(context.canSolve(goal.variable(), goal.type()))
                        .solve(goal.variable(), goal.type())
                : NO_MATCH;
    }

    private static Plan reach(Goal.Instantiate goal, OrderedContext context) {
        Type.Ex a = goal.variable();
        return goal.type() instanceof Type.Ex b && context.isUnsolved(a) && context.isUnsolved(b)
                ? plan().provided(context.precedes(a, b)).solve(b, a)
                : NO_MATCH;
    }
}
