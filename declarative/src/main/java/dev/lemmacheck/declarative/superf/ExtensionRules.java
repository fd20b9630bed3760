package dev.lemmacheck.declarative.superf;

import static dev.lemmacheck.declarative.superf.Rule.below;
import static dev.lemmacheck.declarative.superf.Rule.has;
import static dev.lemmacheck.declarative.superf.Rule.subtyping;
import static dev.lemmacheck.declarative.superf.Rule.typing;
import static dev.lemmacheck.declarative.superf.Rule.when;

import dev.lemmacheck.syntax.SpecialForms;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rules for the forms that the paper's examples use, and two shorthands that Figure 3 derives. */
final class ExtensionRules {
    static final Rule PAIR = form(
            "T-Pair",
            "(e1, e2) : (A, B)  if  e1 : A  and  e2 : B",
            Term.Con.PAIR,
            type -> type instanceof Ty.Con pair && pair.name().equals(Type.Con.PAIR) ? pair.arguments() : null);

    static final Rule IF = form(
            "T-If",
            "if e1 then e2 else e3 : A  if  e1 : Bool  and  e2 : A  and  e3 : A",
            SpecialForms.IF,
            type -> List.of(Ty.BOOL, type, type));

    static final Rule FIX =
            form("T-Fix", "Fix e : A  if  e : A -> A", SpecialForms.FIX, type -> List.of(new Ty.Fun(type, type)));

    static final Rule DEF = form("T-Def", "Def e : A  if  e : A", SpecialForms.DEF, type -> List.of(type));

    static final Rule CON = subtyping(
            "S-Con",
            "C A <: C B  if  A <: B, and also B <: A unless C is a list or a pair",
            Ty.Con.class,
            Ty.Con.class,
            (context, left, right, step) -> left.sameHead(right)
                    ? argumentwise(left, right).stream()
                            .map(bound -> new Rule.Premise(context, bound))
                            .toList()
                    : null);

    // Footnote 17.
    static final Rule CONG_CON = subtyping(
            "S-CongCon",
            "Box_x (C A) <: C (Box_x A) for a list or a pair, and Box_x (C A) <: C A for any other",
            Ty.Box.class,
            Ty.Con.class,
            (context, box, right, step) ->
                    when(box.type() instanceof Ty.Con con && Tys.equal(right, pushed(con, box))));

    /** S-Forall-R and then S-Forall-L, on a variable that is not used. */
    static final Rule REFL = subtyping(
            "S-Refl", "A <: A", Ty.class, Ty.class, (context, left, right, step) -> when(Tys.equal(left, right)));

    /** S-CongBound under {@code forall c d {c <: B, d <: Box_x c, Box_x A <: d}}, which is then instantiated. */
    static final Rule CONG_BOX = subtyping(
            "S-CongBox",
            "Box_x A <: Box_x B  if  A <: B",
            Ty.Box.class,
            Ty.Box.class,
            (context, left, right, step) ->
                    when(left.brand().equals(right.brand()), below(context, left.type(), right.type())));

    static final List<Rule> ALL = List.of(PAIR, IF, FIX, DEF, CON, CONG_CON, REFL, CONG_BOX);

    private ExtensionRules() {}

    /** What S-Con asks of two types with one head. */
    static List<Bound> argumentwise(Ty.Con left, Ty.Con right) {
        List<Bound> bounds = new ArrayList<>();
        for (int index = 0; index < left.arguments().size(); index++) {
            bounds.add(new Bound(left.arguments().get(index), right.arguments().get(index)));
            if (!left.covariant()) {
                bounds.add(
                        new Bound(right.arguments().get(index), left.arguments().get(index)));
            }
        }
        return bounds;
    }

    /** What S-CongCon makes of a constructor in the box. */
    static Ty pushed(Ty.Con con, Ty.Box box) {
        return con.covariant() ? Tys.map(con, argument -> new Ty.Box(argument, box.brand())) : con;
    }

    private static Rule form(String name, String text, String constructor, PartTypes partTypes) {
        return typing(name, text, Term.Con.class, (context, con, type, step) -> {
            List<Ty> types = partTypes.of(type);
            if (!con.name().equals(constructor)
                    || types == null
                    || types.size() != con.arguments().size()) {
                return null;
            }
            List<Rule.Premise> premises = new ArrayList<>();
            for (int index = 0; index < types.size(); index++) {
                premises.add(has(context, con.arguments().get(index), types.get(index)));
            }
            return premises;
        });
    }

    /** The types that the parts of a term must have, for it to have a type. */
    private interface PartTypes {
        @Nullable
        List<Ty> of(Ty type);
    }
}
