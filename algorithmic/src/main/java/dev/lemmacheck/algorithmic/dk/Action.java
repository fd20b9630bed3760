package dev.lemmacheck.algorithmic.dk;

import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Type;
import java.util.List;
import java.util.function.Function;

/** One item of a {@link Plan}, whose methods say what each means. */
sealed interface Action {
    record Condition(boolean holds) implements Action {}

    /** A goal, with the context to be applied to either side of it when its turn comes. */
    record Premise(Goal goal, boolean applyLeft, boolean applyRight) implements Action {}

    record Declare(Declaration declaration) implements Action {}

    record Solve(Type.Ex variable, Type solution, List<Type.Ex> declaredBefore) implements Action {}

    record Drop(Declaration from) implements Action {}

    record Forget(Declaration declaration) implements Action {}

    record Yield(Type type) implements Action {}

    record Then(Function<Type, Plan> rest) implements Action {}
}
