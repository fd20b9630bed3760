package dev.lemmacheck.declarative.fph;

import static dev.lemmacheck.declarative.fph.Relation.TYPING_WITH_INSTANCE;

import java.util.List;

/** The rules of Figure 6 that differ from Figure 2's. Its others are the {@code shared()} ones of {@link TypingRules}. */
final class TypingWithInstanceRules {
    static final FphRule APP_INT = FphRule.of(
            "app-int",
            "G |- e1 e2 : S2'  if  G |- e1 : S1' -> S2',  G |- e2 : S3',  |-F |S3'| <: |S1'|",
            TYPING_WITH_INSTANCE,
            step -> Fit.INSTANCE.application(step, TypingRules.function(step)));

    static final FphRule ANN_INT = FphRule.of(
            "ann-int",
            "G |- (e : S) : S  if  G |- e : S1',  |-F |S1'| <: S",
            TYPING_WITH_INSTANCE,
            Fit.INSTANCE::annotation);

    static final FphRule ABS_ANN_INT = FphRule.of(
            "abs-ann-int",
            "G |- \\(x : S1). (e : S2) : S1 -> S2  if  G, x : S1 |- e : S2',  |-F |S2'| <: S2",
            TYPING_WITH_INSTANCE,
            Fit.INSTANCE::annotatedLambda);

    static final FphRule PAIR_INT = FphRule.of(
            "pair-int",
            "G |- (e1, e2) : (t1', t2')  if  G |- ei : Si',  |-F |Si'| <: |ti'|",
            TYPING_WITH_INSTANCE,
            Fit.INSTANCE::pair);

    static final List<FphRule> ALL = List.of(APP_INT, ANN_INT, ABS_ANN_INT, PAIR_INT);

    private TypingWithInstanceRules() {}
}
