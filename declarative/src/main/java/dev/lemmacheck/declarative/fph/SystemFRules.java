package dev.lemmacheck.declarative.fph;

import static dev.lemmacheck.declarative.fph.Relation.SYSTEM_F;

import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import java.util.List;

/** Figure 4: implicitly typed System F, with local definitions and pairs. No type here has a box. */
final class SystemFRules {
    static final FphRule FVAR = FphRule.of(
            "fvar",
            "G |-F x : S  if  x : S is in G",
            SYSTEM_F,
            step -> step.sorted(Sort.SIGMA, TypingRules.lookUp(step)));

    static final FphRule FAPP = FphRule.of(
            "fapp",
            "G |-F e1 e2 : S2  if  G |-F e1 : S1 -> S2,  G |-F e2 : S1",
            SYSTEM_F,
            step -> Fit.EQUAL.application(step, TypingRules.function(step)));

    static final FphRule FINST = FphRule.of(
            "finst",
            "G |-F e : [S/a]R  if  G |-F e : forall a. R",
            SYSTEM_F,
            step -> TypingRules.instantiated(step, TypingRules.own(step), Metavariable.ARGUMENT));

    static final FphRule FGEN = FphRule.of(
            "fgen",
            "G |-F e : forall a. R  if  G |-F e : R,  a # G",
            SYSTEM_F,
            step -> TypingRules.generalised(step, Sort.RHO));

    static final FphRule FABS =
            FphRule.of("fabs", "G |-F \\x. e : S1 -> S2  if  G, x : S1 |-F e : S2", SYSTEM_F, step -> {
                Term.Lam lambda = step.subject(Term.Lam.class);
                Type parameter = step.sorted(Sort.SIGMA, step.guess());
                return new Type.Arrow(parameter, step.typeOf(step.with(lambda.parameter(), parameter), lambda.body()));
            });

    static final FphRule FLET =
            FphRule.of("flet", "G |-F let x = u in e : S  if  G |-F u : S1,  G, x : S1 |-F e : S", SYSTEM_F, step -> {
                Term.Let let = step.subject(Term.Let.class);
                return step.typeOf(step.with(let.name(), step.typeOf(let.value())), let.body());
            });

    static final FphRule FPAIR = FphRule.of(
            "fpair",
            "G |-F (e1, e2) : (S1, S2)  if  G |-F e1 : S1,  G |-F e2 : S2",
            SYSTEM_F,
            step -> new Type.Con(
                    Type.Con.PAIR,
                    TypingRules.components(step).stream().map(step::typeOf).toList()));

    static final List<FphRule> ALL = List.of(FVAR, FAPP, FINST, FGEN, FABS, FLET, FPAIR);

    private SystemFRules() {}
}
