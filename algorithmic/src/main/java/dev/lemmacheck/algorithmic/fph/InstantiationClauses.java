package dev.lemmacheck.algorithmic.fph;

import static dev.lemmacheck.algorithmic.fph.Flag.STAR;
import static dev.lemmacheck.algorithmic.fph.UpdateClauses.flexible;
import static dev.lemmacheck.algorithmic.fph.UpdateClauses.rigid;

import dev.lemmacheck.algorithmic.fph.Call.EqCheck;
import dev.lemmacheck.algorithmic.fph.Call.MkMono;
import dev.lemmacheck.algorithmic.fph.Call.WithScheme;
import dev.lemmacheck.algorithmic.fph.Inference.Generalize;
import dev.lemmacheck.algorithmic.fph.Inference.Inst;
import dev.lemmacheck.algorithmic.fph.Inference.InstFun;
import dev.lemmacheck.algorithmic.fph.Inference.InstMono;
import dev.lemmacheck.algorithmic.fph.Inference.Normalize;
import dev.lemmacheck.algorithmic.fph.Inference.Typed;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Type.Arrow;
import dev.lemmacheck.syntax.Type.Ex;
import dev.lemmacheck.syntax.Type.Forall;
import java.util.List;
import java.util.Set;

/** Figure 11: the functions that instantiate and generalise the type of a subterm. */
final class InstantiationClauses {
    private InstantiationClauses() {}

    static final Clause<Inst, Typed> INST =
            new Clause<>("alg-inst", "inst(C, forall a. R) = C.{^a}, [^a/a]R", Inst.class, k -> true, (m, k) -> {
                Names.Opened opened = m.names.open(k.site().type, Ex::new);
                opened.variables().forEach(variable -> k.site().arguments.add(new Ex(variable)));
                return new Typed(k.c().declaring(opened.variables(), STAR), opened.body(), k.site());
            });

    static final Clause<Normalize, Scheme> N1 = new Clause<>(
            "n1",
            "normalize(C, ^a) = {C.D - ^a} => R if ^a >= ({D} => R) is in C",
            Normalize.class,
            k -> k.c().boundOf(k.type()) instanceof Scheme,
            (m, k) -> {
                Scheme bound = flexible(k.c(), k.type());
                return new Scheme(withoutSubject(k).plus(bound.quantified()), bound.body(), k.site());
            });

    static final Clause<Normalize, Scheme> N2 = new Clause<>(
            "n2",
            "normalize(C, ^a) = normalize(C - ^a, A) if ^a = A is in C",
            Normalize.class,
            k -> k.c().boundOf(k.type()) instanceof Bound.Rigid,
            (m, k) -> m.call(new Normalize(withoutSubject(k), rigid(k.c(), k.type()), k.site())));

    // As in the proofs of Lemmas 6.64 and 6.65. The figure returns the scheme at once, which is the same
    // unless the body is a variable that the quantifier does not bind.
    static final Clause<Normalize, Scheme> N3 = new Clause<>(
            "n3",
            "normalize(C, forall a. R) = normalize(C.{^a}, [^a/a]R)",
            Normalize.class,
            k -> k.type() instanceof Forall,
            (m, k) -> {
                Names.Opened opened = m.names.open(k.type(), Ex::new);
                opened.variables().forEach(variable -> k.site().unboxing.add(new Ex(variable)));
                Constraint c = k.c().declaring(opened.variables(), STAR);
                return m.call(new Normalize(c, opened.body(), k.site()));
            });

    static final Clause<Normalize, Scheme> N4 = new Clause<>(
            "n4",
            "normalize(C, R) = {C} => R if R has no bound in C",
            Normalize.class,
            k -> !(k.type() instanceof Forall) && !isBounded(k.c(), k.type()),
            (m, k) -> new Scheme(k.c(), k.type(), k.site()));

    // The figure returns C - B, in which variables that are no longer needed may still mention B. Those
    // are dropped too: they are the ones that the constraint from before this subterm does not reach.
    static final Clause<Generalize, WithScheme> GEN = new Clause<>(
            "alg-gen",
            "generalize(C, G, R) = C - B, normalize(C restricted to B, R), where R reaches B and G does not",
            Generalize.class,
            k -> true,
            (m, k) -> new WithScheme(
                    k.c().reachedFrom(k.before()), schemeOver(m, k, k.env().generalisable(k.c(), k.type()))));

    static final Clause<InstFun, Typed> IF1 = new Clause<>(
            "if1",
            "instFun(C, G, ^a) = eqCheck(E.D.{^b, ^c}, R, ^b -> ^c), ^b -> ^c if generalize(C, G, ^a) = E, {D} => R",
            InstFun.class,
            k -> k.type() instanceof Ex,
            (m, k) -> equateWithArrow(m, reopened(m, k.before(), k.env(), k.typed())));

    static final Clause<InstFun, Typed> IF2 = new Clause<>(
            "if2",
            "instFun(C, G, A -> B) = C, A -> B",
            InstFun.class,
            k -> k.type() instanceof Arrow,
            (m, k) -> k.typed());

    static final Clause<InstFun, Typed> IF3 = new Clause<>(
            "if3",
            "instFun(C, G, R) fails if R is neither a constrained variable nor an arrow",
            InstFun.class,
            k -> !(k.type() instanceof Ex) && !(k.type() instanceof Arrow),
            (m, k) -> {
                throw new Halt();
            });

    static final Clause<InstMono, Typed> IM1 = new Clause<>(
            "im1",
            "instMono(C, G, ^a) = mkMono(True, E.D, R), R if generalize(C, G, ^a) = E, {D} => R",
            InstMono.class,
            k -> k.type() instanceof Ex,
            (m, k) -> mono(m, true, reopened(m, k.before(), k.env(), k.typed())));

    static final Clause<InstMono, Typed> IM2 = new Clause<>(
            "im2",
            "instMono(C, G, R) = mkMono(False, C, R), R",
            InstMono.class,
            k -> !(k.type() instanceof Ex),
            (m, k) -> mono(m, false, k.typed()));

    static Scheme schemeOver(Machine m, Generalize k, Set<Name> variables) {
        return m.call(new Normalize(
                k.c().restricted(variables::contains), k.type(), k.typed().site()));
    }

    /** Generalises and instantiates again, which opens the quantifiers in the bound of a variable. */
    static Typed reopened(Machine m, Constraint before, Environment env, Typed typed) {
        WithScheme general = m.call(new Generalize(before, env, typed));
        return new Typed(
                general.c().plus(general.scheme().quantified()),
                general.scheme().body(),
                typed.site());
    }

    static Typed equateWithArrow(Machine m, Typed function) {
        Name from = m.names.fresh("b");
        Name to = m.names.fresh("c");
        Arrow arrow = new Arrow(new Ex(from), new Ex(to));
        Constraint c = function.c().declaring(List.of(from, to), STAR);
        return new Typed(m.call(new EqCheck(c, function.type(), arrow)), arrow, function.site());
    }

    static Typed mono(Machine m, boolean strict, Typed typed) {
        return new Typed(m.call(new MkMono(strict, typed.c(), typed.type())), typed.type(), typed.site());
    }

    private static Constraint withoutSubject(Normalize k) {
        Name subject = ((Ex) k.type()).name();
        return k.c().restricted(variable -> !variable.equals(subject));
    }

    private static boolean isBounded(Constraint c, Type type) {
        Bound bound = c.boundOf(type);
        return bound != null && bound != Bound.None.BOTTOM;
    }
}
