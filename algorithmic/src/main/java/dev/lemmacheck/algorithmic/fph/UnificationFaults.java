package dev.lemmacheck.algorithmic.fph;

import static dev.lemmacheck.algorithmic.fph.CheckingClauses.E4;
import static dev.lemmacheck.algorithmic.fph.CheckingClauses.E5;
import static dev.lemmacheck.algorithmic.fph.CheckingClauses.J1;
import static dev.lemmacheck.algorithmic.fph.CheckingClauses.J3;
import static dev.lemmacheck.algorithmic.fph.CheckingClauses.S2;
import static dev.lemmacheck.algorithmic.fph.CheckingClauses.equateBodies;
import static dev.lemmacheck.algorithmic.fph.CheckingClauses.equateInstance;
import static dev.lemmacheck.algorithmic.fph.CheckingClauses.equateSchemes;
import static dev.lemmacheck.algorithmic.fph.CheckingClauses.withoutEscape;
import static dev.lemmacheck.algorithmic.fph.Flag.MONO;
import static dev.lemmacheck.algorithmic.fph.Flag.STAR;
import static dev.lemmacheck.algorithmic.fph.FphFaults.fault;
import static dev.lemmacheck.algorithmic.fph.MonoClauses.M1;
import static dev.lemmacheck.algorithmic.fph.MonoClauses.M6;
import static dev.lemmacheck.algorithmic.fph.MonoClauses.M7;
import static dev.lemmacheck.algorithmic.fph.UpdateClauses.DF2;
import static dev.lemmacheck.algorithmic.fph.UpdateClauses.DF4;
import static dev.lemmacheck.algorithmic.fph.UpdateClauses.DR1;
import static dev.lemmacheck.algorithmic.fph.UpdateClauses.DR2;
import static dev.lemmacheck.algorithmic.fph.UpdateClauses.DR3;
import static dev.lemmacheck.algorithmic.fph.UpdateClauses.UF1;
import static dev.lemmacheck.algorithmic.fph.UpdateClauses.UF2;
import static dev.lemmacheck.algorithmic.fph.UpdateClauses.UR2;
import static dev.lemmacheck.algorithmic.fph.UpdateClauses.UR3;
import static dev.lemmacheck.algorithmic.fph.UpdateClauses.UR4;
import static dev.lemmacheck.algorithmic.fph.UpdateClauses.flexible;
import static dev.lemmacheck.algorithmic.fph.UpdateClauses.occursCheck;
import static dev.lemmacheck.algorithmic.fph.UpdateClauses.rigid;

import dev.lemmacheck.algorithmic.Fault;
import dev.lemmacheck.algorithmic.fph.Call.DoUpdateF;
import dev.lemmacheck.algorithmic.fph.Call.DoUpdateR;
import dev.lemmacheck.algorithmic.fph.Call.EqCheck;
import dev.lemmacheck.algorithmic.fph.Call.MkMono;
import dev.lemmacheck.algorithmic.fph.Call.SubsCheck;
import dev.lemmacheck.algorithmic.fph.Call.WithScheme;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Type.Ex;
import java.util.List;

/** Faults in Figure 10. */
final class UnificationFaults {
    private UnificationFaults() {}

    static List<Fault> all() {
        return List.of(
                fault(
                        "e4-stale-constraint",
                        "e4 equates each pair of parts under the constraint that it began with.",
                        E4.doing((m, k) -> {
                            Constraint e = k.c();
                            for (int i = 0; i < Shapes.parts(k.first()).size(); i++) {
                                e = m.call(new EqCheck(
                                        k.c(),
                                        Shapes.parts(k.first()).get(i),
                                        Shapes.parts(k.second()).get(i)));
                            }
                            return e;
                        })),
                fault(
                        "e5-no-escape-check",
                        "e5 lets a variable take a type that mentions the quantifier around it.",
                        E5.doing((m, k) -> equateBodies(m, k, m.names.fresh("b")))),
                fault(
                        "s2-no-escape-check",
                        "s2 lets an outer variable take a type that mentions a skolem.",
                        S2.doing((m, k) -> equateInstance(m, k, m.names.open(k.type(), Type.Var::new))
                                .reachedFrom(k.c()))),
                fault(
                        "s2-escape-check-too-wide",
                        "s2 looks for skolems among the scheme's own variables too.",
                        S2.doing((m, k) -> {
                            Names.Opened skolemised = m.names.open(k.type(), Type.Var::new);
                            return withoutEscape(skolemised.variables(), equateInstance(m, k, skolemised))
                                    .reachedFrom(k.c());
                        })),
                fault(
                        "ur2-skipped",
                        "updateRigid does not follow a variable that equals another, so the occurs check fails on it.",
                        UR2.doing(UR4.body())),
                fault(
                        "ur3-skipped",
                        "updateRigid does not follow a variable whose scheme is just another variable.",
                        UR3.doing(UR4.body())),
                fault(
                        "ur4-no-occurs-check",
                        "ur4 has no occurs check.",
                        UR4.doing((m, k) -> m.call(new DoUpdateR(k.c(), k.variable(), k.type())))),
                fault(
                        "ur4-shallow-occurs-check",
                        "The occurs check of ur4 does not look through bounds.",
                        UR4.doing((m, k) -> {
                            occursCheck(Constraint.EMPTY, k.variable(), Shapes.fcv(k.type()));
                            return m.call(new DoUpdateR(k.c(), k.variable(), k.type()));
                        })),
                fault(
                        "dr1-no-mkmono",
                        "dr1 equates a monomorphic variable with any type.",
                        DR1.doing((m, k) -> m.update(k.c(), k.variable(), MONO, new Bound.Rigid(k.type())))),
                fault(
                        "dr2-through-new-variable",
                        "dr2 puts a new variable between the old one and its type.",
                        DR2.doing((m, k) -> {
                            Ex between = new Ex(m.names.fresh("b"));
                            Constraint e = m.update(k.c(), between, STAR, new Bound.Rigid(k.type()));
                            return m.update(e, k.variable(), STAR, new Bound.Rigid(between));
                        })),
                fault(
                        "dr3-forgets-bound",
                        "dr3 overwrites a flexible bound without checking the type against it.",
                        DR3.doing(DR2.body())),
                fault(
                        "dr3-keeps-bound",
                        "dr3 checks the type against a flexible bound, and leaves the bound flexible.",
                        DR3.doing((m, k) -> m.call(new SubsCheck(k.c(), flexible(k.c(), k.variable()), k.type())))),
                fault(
                        "uf1-skipped",
                        "updateFlexi treats a scheme that is just an outer variable like any other.",
                        UF1.doing(UF2.body())),
                fault(
                        "uf2-no-occurs-check",
                        "uf2 has no occurs check.",
                        UF2.doing((m, k) -> m.call(new DoUpdateF(k.c(), k.type(), k.scheme())))),
                fault(
                        "df2-ignores-flag",
                        "df2 also applies to a monomorphic variable, beside df1.",
                        DF2.when(k -> k.c().boundOf(k.type()) == Bound.None.BOTTOM)),
                fault(
                        "df2-instantiates-at-once",
                        "df2 instantiates the scheme, as Damas and Milner would, and records no flexible bound.",
                        DF2.doing((m, k) -> m.update(
                                k.c().plus(k.scheme().quantified()),
                                k.type(),
                                STAR,
                                new Bound.Rigid(k.scheme().body())))),
                fault("df4-no-join", "df4 replaces a flexible bound by the new one.", DF4.doing(DF2.body())),
                fault(
                        "j1-keeps-bottom",
                        "j1 returns the scheme of all types, not the other.",
                        J1.doing((m, k) -> new WithScheme(k.c(), k.left()))),
                fault(
                        "j3-quantifies-nothing",
                        "j3 leaves the variables of both schemes in the outer constraint.",
                        J3.doing((m, k) -> new WithScheme(
                                equateSchemes(m, k),
                                new Scheme(
                                        Constraint.EMPTY,
                                        k.left().body(),
                                        k.left().site())))),
                fault(
                        "m1-allows-quantifiers",
                        "m1 passes a quantifier even in the bound of a variable.",
                        M1.doing(MonoClauses::throughParts)),
                fault(
                        "m6-passes-flag-on",
                        "m6 checks a rigid bound with the flag that it was given, not with True.",
                        M6.doing((m, k) -> {
                            Type bound = rigid(k.c(), k.type());
                            return m.update(
                                    m.call(new MkMono(k.strict(), k.c(), bound)),
                                    (Ex) k.type(),
                                    MONO,
                                    new Bound.Rigid(bound));
                        })),
                fault("m7-keeps-flag", "m7 does not flag the variable.", M7.doing((m, k) -> k.c())));
    }
}
