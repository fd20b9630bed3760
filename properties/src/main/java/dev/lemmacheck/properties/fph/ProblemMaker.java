package dev.lemmacheck.properties.fph;

import dev.lemmacheck.algorithmic.fph.Bound;
import dev.lemmacheck.algorithmic.fph.Constraint;
import dev.lemmacheck.algorithmic.fph.Flag;
import dev.lemmacheck.algorithmic.fph.Problem;
import dev.lemmacheck.algorithmic.fph.Scheme;
import dev.lemmacheck.algorithmic.fph.Shapes;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Builds one well-formed constraint problem backwards from its answer: it hides parts of a System F type
 * behind variables whose bounds allow them, once for each side. A slip picks a variable, a flag or a scope that
 * does not allow its part, which is how occurs checks and escapes come about.
 */
final class ProblemMaker {
    enum Kind {
        EQUALITY,
        SUBSUMPTION,
        JOIN
    }

    private static final int NESTING = 3;

    private record Hidden(Constraint.Entry entry, Type value) {}

    /** The outer constraint, or that of a scheme with the quantifiers that it stands for. */
    private record Scope(@Nullable Scope outer, List<Name> generalised, List<Hidden> variables) {
        Constraint constraint() {
            return Constraint.of(variables.stream().map(Hidden::entry).toList());
        }
    }

    /** Where a part stands: under which written quantifiers, and how many more bounds may nest. */
    private record Place(Scope scope, List<Name> binders, boolean mono, int nesting) {}

    private final Dice dice;
    private final GroundTypes ground;
    private final Scope top = new Scope(null, List.of(), new ArrayList<>());
    private final int slipOdds;
    private final int hidingOdds;

    /** With odds of 0 there is no slip, and the problem has a solution. */
    ProblemMaker(Dice dice, int slipOdds) {
        this.dice = dice;
        this.slipOdds = slipOdds;
        ground = new GroundTypes(dice);
        hidingOdds = 2 + dice.below(3);
    }

    Problem problem(Kind kind, int size) {
        Type common = ground.type(2 + size / 6);
        Place place = new Place(top, List.of(), false, NESTING);
        Bound left = kind == Kind.EQUALITY ? new Bound.Rigid(hide(common, place)) : scheme(common, place);
        Optional<Scheme> other = kind == Kind.JOIN ? Optional.of(scheme(common, place)) : Optional.empty();
        Type right = kind == Kind.JOIN ? common : hide(common, place);
        if (top.variables().isEmpty() || dice.oneIn(8)) {
            variable(ground.type(3), place, top);
        }
        return new Problem(
                top.constraint(), left, other, right, Optional.of(common).filter(each -> !each.equals(right)));
    }

    private boolean slips() {
        return slipOdds > 0 && dice.oneIn(slipOdds);
    }

    private Type hide(Type value, Place place) {
        List<Scope> homes = homes(value, place);
        // A generalised variable has no name outside the value, so it must be hidden.
        boolean must = value instanceof Type.Var rigid && isGeneralised(rigid.name(), place.scope());
        if (slips()) {
            List<Hidden> visible = visible(place.scope());
            visible.removeIf(each -> place.mono() && each.entry().flag() != Flag.MONO);
            return visible.isEmpty() || dice.oneIn(3)
                    ? declare(
                            top,
                            place.mono() || dice.oneIn(2) ? Flag.MONO : Flag.STAR,
                            Bound.None.BOTTOM,
                            ground.atom())
                    : new Type.Ex(dice.pick(visible).entry().variable());
        }
        if (homes.isEmpty() || (!must && !dice.oneIn(hidingOdds))) {
            return within(value, place);
        }
        List<Hidden> same = visible(place.scope());
        same.removeIf(each -> !Alpha.equal(each.value(), value)
                || (place.mono() && each.entry().flag() != Flag.MONO));
        return same.isEmpty() || dice.oneIn(3)
                ? variable(value, place, dice.pick(homes))
                : new Type.Ex(dice.pick(same).entry().variable());
    }

    /** Keeps the outermost form, and hides within it. */
    private Type within(Type value, Place place) {
        List<Name> binders = new ArrayList<>(place.binders());
        if (value instanceof Type.Forall forall) {
            binders.add(forall.variable());
        }
        Place inside = new Place(place.scope(), binders, place.mono(), place.nesting());
        Type hidden = Shapes.map(value, part -> hide(part, inside));
        // A slip may have taken the last use of a quantifier.
        return hidden instanceof Type.Forall forall && !Types.mentions(forall.body(), new Type.Var(forall.variable()))
                ? forall.body()
                : hidden;
    }

    private Type variable(Type value, Place place, Scope home) {
        boolean mono = place.mono() || (home.outer() == null && Shapes.isMonotype(value) && dice.oneIn(4));
        Place inside = new Place(home, List.of(), mono, place.nesting() - 1);
        int roll = place.nesting() <= 0 ? 0 : dice.below(mono ? 2 : 4);
        Bound bound = Bound.None.BOTTOM;
        if (roll == 1) {
            bound = new Bound.Rigid(hide(value, inside));
        } else if (roll > 1) {
            bound = scheme(value, inside);
        }
        return declare(home, mono ? Flag.MONO : Flag.STAR, bound, value);
    }

    private Type declare(Scope home, Flag flag, Bound bound, Type value) {
        Name variable = ground.fresh("a");
        home.variables().add(new Hidden(new Constraint.Entry(variable, flag, bound), value));
        return new Type.Ex(variable);
    }

    private Scheme scheme(Type value, Place place) {
        List<Name> generalised = new ArrayList<>();
        Type body = value;
        while (body instanceof Type.Forall forall) {
            generalised.add(ground.fresh("g"));
            body = forall.open(new Type.Var(generalised.get(generalised.size() - 1)));
        }
        Scope scope = new Scope(place.scope(), generalised, new ArrayList<>());
        if (dice.oneIn(10) || (body instanceof Type.Var rigid && isGeneralised(rigid.name(), scope))) {
            body = declare(scope, Flag.STAR, Bound.None.BOTTOM, body);
        } else if (Shapes.isMonotype(value) && homes(value, place).contains(top) && dice.oneIn(5)) {
            body = hide(value, new Place(top, List.of(), true, place.nesting()));
        } else {
            body = within(body, new Place(scope, List.of(), false, place.nesting()));
        }
        return new Scheme(scope.constraint(), body);
    }

    /** The scopes in which a variable may have this value. */
    private static List<Scope> homes(Type value, Place place) {
        Set<Name> free = Types.freeRigid(value);
        List<Scope> homes = new ArrayList<>();
        if (Collections.disjoint(free, place.binders())) {
            for (Scope at = place.scope(); at != null; at = at.outer()) {
                homes.add(at);
                if (!Collections.disjoint(free, at.generalised())) {
                    break;
                }
            }
        }
        return homes;
    }

    private static List<Hidden> visible(Scope scope) {
        List<Hidden> visible = scope.outer() == null ? new ArrayList<>() : visible(scope.outer());
        visible.addAll(scope.variables());
        return visible;
    }

    private static boolean isGeneralised(Name rigid, @Nullable Scope scope) {
        return scope != null && (scope.generalised().contains(rigid) || isGeneralised(rigid, scope.outer()));
    }
}
