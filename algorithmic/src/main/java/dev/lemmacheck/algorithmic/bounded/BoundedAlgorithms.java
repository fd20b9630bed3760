package dev.lemmacheck.algorithmic.bounded;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import dev.lemmacheck.algorithmic.worklist.Extensions;
import dev.lemmacheck.algorithmic.worklist.Monotypes;
import dev.lemmacheck.algorithmic.worklist.Rule;
import dev.lemmacheck.algorithmic.worklist.WorklistAlgorithm;
import dev.lemmacheck.algorithmic.worklist.WorklistSubstitution;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** The algorithm for greedy implicit bounded quantification, and its variants. */
@API(status = STABLE)
public final class BoundedAlgorithms {
    private static final WorklistAlgorithm BOUNDED = WorklistAlgorithm.lazily(() -> {
        List<Rule<?, ?>> rules = new ArrayList<>(BoundedSubtyping.RULES);
        rules.addAll(BoundedTyping.RULES);
        return WorklistAlgorithm.of(
                rules, Extensions.all((let, type, g) -> true), reordering(), new BoundedMeasure(Monotypes.PLAIN));
    });

    private static final WorklistAlgorithm PRINTED = WorklistAlgorithm.lazily(() -> BOUNDED.replacing(
            BoundedSubtyping.FORALL_BOTH.without("A1 <: A2").subtype("A1 <: A2", BoundedSubtyping::bodies)));

    private static final WorklistAlgorithm MONO =
            WorklistAlgorithm.lazily(() -> BOUNDED.withMonotypes(BoundedAlgorithms::isMonotypeThroughBounds)
                    .withMeasure(new BoundedMeasure(BoundedAlgorithms::isMonotypeThroughBounds))
                    .replacing(BoundedSubtyping.PROMOTE
                            .without("bound(a) /= Top")
                            .when(
                                    "a is no monotype or C is no existential variable",
                                    (a, c, g) -> !(c instanceof Type.Ex && g.isMonotype(a)))));

    private BoundedAlgorithms() {}

    /** Rules 1 to 36, with rule 12 comparing the bounds before the bodies. */
    public static WorklistAlgorithm bounded() {
        return BOUNDED;
    }

    /** With rule 12 as Figure 5 prints it, the bodies before the bounds. It can run for ever. */
    @API(status = INTERNAL)
    public static WorklistAlgorithm printed() {
        return PRINTED;
    }

    /** Section 5.1: a type variable whose bound is a monotype is a monotype too. It is incomplete. */
    @API(status = INTERNAL)
    public static WorklistAlgorithm mono() {
        return MONO;
    }

    /** Figure 4's {@code {t/^a}G}: the existential variables of {@code t} move left, and its others must not escape. */
    private static WorklistSubstitution reordering() {
        return WorklistSubstitution.IN_PLACE.moving(Types::mentions).failingAt(Types::mentions);
    }

    private static boolean isMonotypeThroughBounds(Type leaf, Worklist context) {
        Monotypes these = BoundedAlgorithms::isMonotypeThroughBounds;
        return Monotypes.PLAIN.containLeaf(leaf, context)
                || (leaf instanceof Type.Var variable
                        && context.rigid(variable.name()) instanceof Declaration.TypeVar declared
                        && these.contain(declared.bound(), context));
    }
}
