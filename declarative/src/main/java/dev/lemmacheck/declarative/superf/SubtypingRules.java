package dev.lemmacheck.declarative.superf;

import static dev.lemmacheck.declarative.superf.Rule.below;
import static dev.lemmacheck.declarative.superf.Rule.consistent;
import static dev.lemmacheck.declarative.superf.Rule.subtyping;
import static dev.lemmacheck.declarative.superf.Rule.when;

import java.util.List;
import org.apiguardian.api.API;

/** Figure 3, and the consistency of a quantifier (Definition C.1). */
@API(status = API.Status.INTERNAL)
public final class SubtypingRules {
    static final Rule TOP =
            subtyping("S-Top", "A <: Top", Ty.class, Ty.Top.class, (context, left, top, step) -> List.of());

    static final Rule VAR_REFL = subtyping(
            "S-VarRefl", "a <: a", Ty.Var.class, Ty.Var.class, (context, left, right, step) -> when(left == right));

    public static final Rule HYP = subtyping(
            "S-Hyp",
            "A <: B  if  A <: B is in G",
            Ty.class,
            Ty.class,
            (context, left, right, step) -> when(context.assumes(new Bound(left, right))));

    static final Rule UNBOX_1 = subtyping(
            "S-Unbox1",
            "Box_x A <: Unbox B  if  A <: B",
            Ty.Box.class,
            Ty.Unbox.class,
            (context, box, unbox, step) -> List.of(below(context, box.type(), unbox.type())));

    static final Rule UNBOX_2 = subtyping(
            "S-Unbox2",
            "A <: Unbox A",
            Ty.class,
            Ty.Unbox.class,
            (context, left, unbox, step) -> when(Tys.equal(left, unbox.type())));

    // The premise is from section 3.2: a boxed variable is upcast "to one of its bounds".
    static final Rule CONG_BOUND = subtyping(
            "S-CongBound",
            "Box_x a <: Box_x A  if  a <: A is in G",
            Ty.Box.class,
            Ty.Box.class,
            (context, left, right, step) -> when(left.brand().equals(right.brand())
                    && left.type() instanceof Ty.Var
                    && context.assumes(new Bound(left.type(), right.type()))));

    static final Rule TRANS = subtyping(
            "S-Trans",
            "A <: C  if  A <: B  and  B <: C",
            Ty.class,
            Ty.class,
            (context, left, right, step) ->
                    List.of(below(context, left, step.typeOf(0)), below(context, step.typeOf(0), right)));

    static final Rule FUN = subtyping(
            "S-Fun",
            "A1 -> A2 <: B1 -> B2  if  B1 <: A1  and  A2 <: B2",
            Ty.Fun.class,
            Ty.Fun.class,
            (context, left, right, step) ->
                    List.of(below(context, right.from(), left.from()), below(context, left.to(), right.to())));

    static final Rule CONG_FUN = subtyping(
            "S-CongFun",
            "Box_x (A -> B) <: A -> Box_x B",
            Ty.Box.class,
            Ty.Fun.class,
            (context, box, right, step) -> when(box.type() instanceof Ty.Fun fun
                    && Tys.equal(right, new Ty.Fun(fun.from(), new Ty.Box(fun.to(), box.brand())))));

    public static final Rule FORALL_R = subtyping(
            "S-Forall-R",
            "A <: forall V. {S} A  if V is not in A and forall V {S} is consistent",
            Ty.class,
            Ty.Forall.class,
            (context, left, right, step) -> when(
                    Tys.equal(left, right.body()) && !Tys.mentions(left, right.quantifier()::binds),
                    consistent(context, right.quantifier())));

    // That V is fresh goes without saying in the paper, which renames bound variables at will.
    static final Rule FORALL_COV = subtyping(
            "S-Forall-Cov",
            "forall V. {S} A <: forall V. {S} B  if forall V {S} is consistent and  V, S |- A <: B",
            Ty.Forall.class,
            Ty.Forall.class,
            (context, left, right, step) -> when(
                    sameQuantifier(left, right) && context.avoids(left.quantifier()),
                    consistent(context, left.quantifier()),
                    below(context.with(left.quantifier()), left.body(), right.body())));

    // The premise is from Figure 10. The consistency that it also asks for follows from this one.
    public static final Rule FORALL_L = subtyping(
            "S-Forall-L",
            "forall V. {S} A <: [T/V]A  if  [T/V]S",
            Ty.Forall.class,
            Ty.class,
            (context, left, right, step) -> {
                List<Rule.Premise> bounds = Rule.solvedBy(context, left, step.chosen());
                return bounds != null
                                && Tys.equal(
                                        left.quantifier().with(step.chosen()).apply(left.body()), right)
                        ? bounds
                        : null;
            });

    static final Rule FORALL_DISTR = subtyping(
            "S-Forall-Distr",
            "forall V. {S} A -> B <: A -> forall V. {S} B  if V is not in A and forall V {S} is consistent",
            Ty.Forall.class,
            Ty.Fun.class,
            (context, left, right, step) -> when(
                    left.body() instanceof Ty.Fun fun
                            && !Tys.mentions(fun.from(), left.quantifier()::binds)
                            && Tys.equal(right, new Ty.Fun(fun.from(), new Ty.Forall(left.quantifier(), fun.to()))),
                    consistent(context, left.quantifier())));

    static final List<Rule> FIGURE_3 = List.of(
            TOP,
            VAR_REFL,
            HYP,
            UNBOX_1,
            UNBOX_2,
            CONG_BOUND,
            TRANS,
            FUN,
            CONG_FUN,
            FORALL_R,
            FORALL_COV,
            FORALL_L,
            FORALL_DISTR);

    static final Rule CONSISTENT = Rule.consistency("Consistent", "forall V {S} is consistent  if  [T/V]S");

    private SubtypingRules() {}

    private static boolean sameQuantifier(Ty.Forall left, Ty.Forall right) {
        return left.quantifier().variables().equals(right.quantifier().variables())
                && Tys.equal(new Ty.Forall(left.quantifier(), Ty.TOP), new Ty.Forall(right.quantifier(), Ty.TOP));
    }
}
