package dev.lemmacheck.algorithmic.dk;

import static dev.lemmacheck.algorithmic.dk.Plan.NO_MATCH;
import static dev.lemmacheck.algorithmic.dk.Plan.plan;

import dev.lemmacheck.algorithmic.dk.Goal.Subtype;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import java.util.List;

/** Figure 9. Each rule's text shows it, with its premises before {@code ==>}. */
final class SubtypingRules {
    static final Rule VAR = Rule.of(
            "<:Var",
            "G[a] |- a <: a -| G[a]",
            Subtype.class,
            (goal, context) ->
                    goal.left() instanceof Type.Var a && goal.right() instanceof Type.Var b && context.declares(a)
                            ? plan().provided(a.name().equals(b.name()))
                            : NO_MATCH);

    static final Rule UNIT = Rule.of(
            "<:Unit",
            "G |- 1 <: 1 -| G, and so for Int and Bool",
            Subtype.class,
            (goal, context) -> goal.left() instanceof Type.Base base && goal.right() == base ? plan() : NO_MATCH);

    static final Rule EXVAR = Rule.of(
            "<:Exvar",
            "G[^a] |- ^a <: ^a -| G[^a]",
            Subtype.class,
            (goal, context) ->
                    goal.left() instanceof Type.Ex a && goal.right() instanceof Type.Ex b && context.isUnsolved(a)
                            ? plan().provided(a.name().equals(b.name()))
                            : NO_MATCH);

    static final Rule ARROW = Rule.of(
            "<:->",
            "G |- B1 <: A1 -| Th;  Th |- [Th]A2 <: [Th]B2 -| D  ==>  G |- A1 -> A2 <: B1 -> B2 -| D",
            Subtype.class,
            (goal, context) -> goal.left() instanceof Type.Arrow a && goal.right() instanceof Type.Arrow b
                    ? plan().subtype(b.from(), a.from()).subtype(a.to(), b.to()).applied()
                    : NO_MATCH);

    static final Rule FORALL_L = Rule.of(
            "<:ForallL",
            "G, >^a, ^a |- [^a/a]A <: B -| D, >^a, Th  ==>  G |- forall a. A <: B -| D",
            Subtype.class,
            (goal, context) -> {
                if (!(goal.left() instanceof Type.Forall forall)) {
                    return NO_MATCH;
                }
                Opened a = Opened.existentially(forall, context);
                return a.start().subtype(a.body(), goal.right()).dropFrom(a.scope());
            });

    static final Rule FORALL_R = Rule.of(
            "<:ForallR",
            "G, a |- A <: B -| D, a, Th  ==>  G |- A <: forall a. B -| D",
            Subtype.class,
            (goal, context) -> {
                if (!(goal.right() instanceof Type.Forall forall)) {
                    return NO_MATCH;
                }
                Opened b = Opened.universally(forall, context);
                return b.start().subtype(goal.left(), b.body()).dropFrom(b.scope());
            });

    static final Rule INSTANTIATE_L = Rule.of(
            "<:InstantiateL",
            "^a not in FV(A);  G[^a] |- ^a :=< A -| D  ==>  G[^a] |- ^a <: A -| D",
            Subtype.class,
            (goal, context) -> goal.left() instanceof Type.Ex a && context.isUnsolved(a)
                    ? plan().provided(!Types.mentions(goal.right(), a)).instantiateL(a, goal.right())
                    : NO_MATCH);

    static final Rule INSTANTIATE_R = Rule.of(
            "<:InstantiateR",
            "^a not in FV(A);  G[^a] |- A =<: ^a -| D  ==>  G[^a] |- A <: ^a -| D",
            Subtype.class,
            (goal, context) -> goal.right() instanceof Type.Ex a && context.isUnsolved(a)
                    ? plan().provided(!Types.mentions(goal.left(), a)).instantiateR(goal.left(), a)
                    : NO_MATCH);

    static final List<Rule> ALL = List.of(VAR, UNIT, EXVAR, ARROW, FORALL_L, FORALL_R, INSTANTIATE_L, INSTANTIATE_R);

    private SubtypingRules() {}
}
