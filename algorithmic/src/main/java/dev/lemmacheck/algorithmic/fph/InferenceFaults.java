package dev.lemmacheck.algorithmic.fph;

import static dev.lemmacheck.algorithmic.fph.FphFaults.fault;
import static dev.lemmacheck.algorithmic.fph.InferenceClauses.IABS;
import static dev.lemmacheck.algorithmic.fph.InferenceClauses.ILET;
import static dev.lemmacheck.algorithmic.fph.InferenceClauses.abstraction;
import static dev.lemmacheck.algorithmic.fph.InferenceClauses.bind;
import static dev.lemmacheck.algorithmic.fph.InferenceClauses.inferMono;
import static dev.lemmacheck.algorithmic.fph.InferenceClauses.lifted;
import static dev.lemmacheck.algorithmic.fph.InstantiationClauses.GEN;
import static dev.lemmacheck.algorithmic.fph.InstantiationClauses.IF1;
import static dev.lemmacheck.algorithmic.fph.InstantiationClauses.IM1;
import static dev.lemmacheck.algorithmic.fph.InstantiationClauses.IM2;
import static dev.lemmacheck.algorithmic.fph.InstantiationClauses.N2;
import static dev.lemmacheck.algorithmic.fph.InstantiationClauses.N4;
import static dev.lemmacheck.algorithmic.fph.InstantiationClauses.equateWithArrow;
import static dev.lemmacheck.algorithmic.fph.InstantiationClauses.mono;
import static dev.lemmacheck.algorithmic.fph.InstantiationClauses.reopened;
import static dev.lemmacheck.algorithmic.fph.InstantiationClauses.schemeOver;

import dev.lemmacheck.algorithmic.Fault;
import dev.lemmacheck.algorithmic.fph.Call.WithScheme;
import dev.lemmacheck.algorithmic.fph.Inference.Typed;
import dev.lemmacheck.algorithmic.fph.Inference.ZonkType;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import java.util.List;
import java.util.Set;

/** Faults in Figure 11. */
final class InferenceFaults {
    private InferenceFaults() {}

    static List<Fault> all() {
        return List.of(
                fault(
                        "gen-as-printed",
                        "generalize returns C - B, as printed, in which dead variables may still mention B.",
                        GEN.doing((m, k) -> {
                            Set<Name> own = k.env().generalisable(k.c(), k.type());
                            return new WithScheme(k.c().restricted(each -> !own.contains(each)), schemeOver(m, k, own));
                        })),
                fault(
                        "gen-nothing",
                        "generalize quantifies no variable.",
                        GEN.doing((m, k) -> new WithScheme(k.c(), schemeOver(m, k, Set.of())))),
                fault(
                        "n2-skipped",
                        "normalize leaves a variable with a rigid bound as the body of the scheme.",
                        N2.doing(N4.body())),
                fault(
                        "if1-no-instantiation",
                        "instFun equates a variable with an arrow without opening the quantifiers of its bound.",
                        IF1.doing((m, k) -> equateWithArrow(m, k.typed()))),
                fault(
                        "im1-no-instantiation",
                        "instMono asks a variable to be a monotype without opening the quantifiers of its bound.",
                        IM1.doing((m, k) -> mono(m, true, k.typed()))),
                fault(
                        "im1-unboxes-rich-types",
                        "instMono lets a rich type out of its box.",
                        IM1.doing((m, k) -> mono(m, false, reopened(m, k.before(), k.env(), k.typed())))),
                fault(
                        "im2-refuses-rich-types",
                        "instMono refuses a quantifier that is in no box.",
                        IM2.doing((m, k) -> mono(m, true, k.typed()))),
                fault(
                        "ilet-generalises-all",
                        "ilet quantifies the variables of the environment too.",
                        ILET.doing((m, k) -> {
                            Typed value = inferMono(m, k.c(), k.env(), ((Term.Let) k.term()).value());
                            Type zonked = m.call(new ZonkType(value.c(), value.type()));
                            return bind(m, k, value, zonked, Shapes.fcv(zonked));
                        })),
                fault(
                        "iabs-polymorphic-parameter",
                        "iabs does not flag the variable of the parameter.",
                        IABS.doing((m, k) -> lifted(m, k, abstraction(m, k, Flag.STAR)))),
                fault(
                        "iabs-keeps-flags",
                        "iabs does not lift the flags, so a lambda is never instantiated with a polytype.",
                        IABS.doing((m, k) -> abstraction(m, k, Flag.MONO))));
    }
}
