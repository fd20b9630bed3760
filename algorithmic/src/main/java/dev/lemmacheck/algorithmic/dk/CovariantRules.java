package dev.lemmacheck.algorithmic.dk;

import static dev.lemmacheck.algorithmic.dk.Plan.NO_MATCH;
import static dev.lemmacheck.algorithmic.dk.Plan.plan;

import dev.lemmacheck.syntax.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Subtyping and instantiation for a type constructor that is covariant in every argument. */
final class CovariantRules {
    private CovariantRules() {}

    static List<Rule> of(String constructor) {
        return List.of(
                Rule.of(
                        "<:" + constructor,
                        "[Th]Ai <: [Th]Bi for each i  ==>  " + constructor + " As <: " + constructor + " Bs",
                        Goal.Subtype.class,
                        (goal, context) -> subtype(as(constructor, goal.left()), as(constructor, goal.right()))),
                Rule.of(
                        "InstL" + constructor,
                        "^a = " + constructor + " ^as;  ^ai :=< [Th]Ai for each i  ==>  ^a :=< " + constructor + " As",
                        Goal.InstantiateL.class,
                        (goal, context) -> instantiate(goal, as(constructor, goal.type()), context)),
                Rule.of(
                        "InstR" + constructor,
                        "^a = " + constructor + " ^as;  [Th]Ai =<: ^ai for each i  ==>  " + constructor + " As =<: ^a",
                        Goal.InstantiateR.class,
                        (goal, context) -> instantiate(goal, as(constructor, goal.type()), context)));
    }

    private static Type.@Nullable Con as(String constructor, Type type) {
        return type instanceof Type.Con con && con.name().equals(constructor) ? con : null;
    }

    private static Plan subtype(Type.@Nullable Con left, Type.@Nullable Con right) {
        if (left == null || right == null) {
            return NO_MATCH;
        }
        Plan plan = plan();
        for (int i = 0; i < left.arguments().size(); i++) {
            plan = plan.subtype(left.arguments().get(i), right.arguments().get(i))
                    .applied();
        }
        return plan;
    }

    private static Plan instantiate(Goal.Instantiate goal, Type.@Nullable Con con, OrderedContext context) {
        if (con == null || !context.isUnsolved(goal.variable())) {
            return NO_MATCH;
        }
        List<Type.Ex> parts = new ArrayList<>();
        while (parts.size() < con.arguments().size()) {
            parts.add(context.freshExistential(goal.variable().name().text()));
        }
        Plan plan = plan().articulate(goal.variable(), new Type.Con(con.name(), List.copyOf(parts)), parts);
        for (int i = 0; i < parts.size(); i++) {
            Type argument = con.arguments().get(i);
            plan = goal instanceof Goal.InstantiateL
                    ? plan.instantiateL(parts.get(i), argument).applied()
                    : plan.instantiateR(argument, parts.get(i)).applied();
        }
        return plan;
    }
}
