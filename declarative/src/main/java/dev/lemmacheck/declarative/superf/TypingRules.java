package dev.lemmacheck.declarative.superf;

import static dev.lemmacheck.declarative.superf.Rule.below;
import static dev.lemmacheck.declarative.superf.Rule.consistent;
import static dev.lemmacheck.declarative.superf.Rule.has;
import static dev.lemmacheck.declarative.superf.Rule.typing;
import static dev.lemmacheck.declarative.superf.Rule.when;

import dev.lemmacheck.syntax.Term;
import java.util.List;

/** Figure 2, and the T-Abs of appendix C. */
final class TypingRules {
    // The paper has () : Top, for want of base types.
    static final Rule UNIT = typing(
            "T-Unit",
            "() : 1, and likewise each literal",
            Term.Literal.class,
            (context, literal, type, step) -> when(Tys.equal(type, Ty.base(literal.type()))));

    static final Rule VAR = typing("T-Var", "x : A  if  x : A is in G", Term.Var.class, (context, var, type, step) -> {
        Ty declared = context.typeOf(var.name());
        return when(declared != null && Tys.equal(declared, type));
    });

    static final Rule ABS = typing(
            "T-Abs",
            "\\x. e : A -> B  if  x : Box_x A |- e : B",
            Term.Lam.class,
            (context, lam, type, step) -> type instanceof Ty.Fun fun
                    ? List.of(has(
                            context.with(lam.parameter(), new Ty.Box(fun.from(), lam.parameter())),
                            lam.body(),
                            fun.to()))
                    : null);

    static final Rule UNBOX = typing(
            "T-Unbox",
            "e : A without its x-boxes  if  e : A  and x is not in G",
            Term.class,
            (context, term, type, step) -> when(
                    step.chosen().size() == 1
                            && step.chosen().get(0) instanceof Ty.Box box
                            && context.typeOf(box.brand()) == null
                            && Tys.equal(type, Tys.erase(step.typeOf(0), box.brand())),
                    has(context, term, step.typeOf(0))));

    static final Rule APP = typing(
            "T-App",
            "e1 e2 : B  if  e1 : A -> B  and  e2 : A",
            Term.App.class,
            (context, app, type, step) -> List.of(
                    has(context, app.function(), new Ty.Fun(step.typeOf(1), type)),
                    has(context, app.argument(), step.typeOf(1))));

    /** The checker compares the type with the annotation, since it alone can read one. */
    static final Rule ASC = typing(
            "T-Asc",
            "(e : A) : A  if  e : Unbox A",
            Term.Anno.class,
            (context, anno, type, step) -> List.of(has(context, anno.term(), new Ty.Unbox(type))));

    static final Rule SUBS = typing(
            "T-Subs",
            "e : B  if  e : A  and  A <: B",
            Term.class,
            (context, term, type, step) ->
                    List.of(has(context, term, step.typeOf(0)), below(context, step.typeOf(0), type)));

    static final Rule FORALL = typing(
            "T-Forall",
            "e : forall V. {S} A  if  V, S |- e : A  and V is not in G and forall V {S} is consistent",
            Term.class,
            (context, term, type, step) -> type instanceof Ty.Forall forall
                    ? when(
                            context.avoids(forall.quantifier()),
                            has(context.with(forall.quantifier()), term, forall.body()),
                            consistent(context, forall.quantifier()))
                    : null);

    static final Rule LET = typing(
            "T-Let",
            "let x = e1 in e2 : B  if  e1 : A  and  x : A |- e2 : B",
            Term.Let.class,
            (context, let, type, step) -> List.of(
                    has(context, let.value(), step.typeOf(0)),
                    has(context.with(let.name(), step.typeOf(0)), let.body(), type)));

    static final List<Rule> FIGURE_2 = List.of(UNIT, VAR, ABS, UNBOX, APP, ASC, SUBS, FORALL, LET);

    /** The rule that the proof of Theorem 4.5 uses. With T-Abs alone, that theorem is false. */
    static final Rule ABS_ERASED = typing(
            "T-Abs-Erased",
            "\\x. e : A -> B  if  x : A |- e : B",
            Term.Lam.class,
            (context, lam, type, step) -> type instanceof Ty.Fun fun
                    ? List.of(has(context.with(lam.parameter(), fun.from()), lam.body(), fun.to()))
                    : null);

    private TypingRules() {}
}
