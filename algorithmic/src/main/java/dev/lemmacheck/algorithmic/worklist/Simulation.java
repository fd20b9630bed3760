package dev.lemmacheck.algorithmic.worklist;

import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Judgment.Subtype;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The argument for a loop in which no state repeats, as in Ghelli's example.
 *
 * <p>A later subtyping judgment simulates an earlier one if it is its image under a map {@code s} from
 * variables to variables, where {@code s(a)} is a monotype exactly when {@code a} is, and reaches {@code s(B)},
 * for {@code a}'s bound {@code B}, through a chain of variables that are no monotypes. Every step of the
 * earlier judgment is then matched by steps of the later, a promotion by one or more, provided that no step
 * depends on two variables being different. Simulation is transitive, so a judgment that leads to one that
 * simulates it does so for ever.
 */
final class Simulation {
    /** The quantifiers passed on the way down, innermost first. */
    private record Binders(
            Name earlier, Name later, @Nullable Binders outer) {}

    private final Worklist earlier;
    private final Worklist later;
    private final Map<Type.Var, Type.Var> images = new HashMap<>();
    private final Deque<Map.Entry<Type.Var, Type.Var>> unchecked = new ArrayDeque<>();

    private int lookUpsLeft = 400;

    private Simulation(Worklist earlier, Worklist later) {
        this.earlier = earlier;
        this.later = later;
    }

    /** Whether the last judgment of {@code later} simulates that of {@code earlier}. */
    static boolean holds(Worklist earlier, Worklist later) {
        if (!(earlier.last() instanceof Subtype before && later.last() instanceof Subtype after)
                || before.right() instanceof Type.Var) {
            return false;
        }
        Simulation attempt = new Simulation(earlier, later);
        boolean holds =
                attempt.maps(before.left(), after.left(), null) && attempt.maps(before.right(), after.right(), null);
        while (holds && !attempt.unchecked.isEmpty()) {
            Map.Entry<Type.Var, Type.Var> pair = attempt.unchecked.remove();
            holds = attempt.behavesAs(pair.getKey(), pair.getValue());
        }
        return holds && attempt.lookUpsLeft >= 0;
    }

    /**
     * Whether a step is matched in a simulating state. A step that discharges its judgment is. Otherwise a
     * variable on the left must be promoted; and a variable on the right may meet only variables, since the
     * image of such a comparison could succeed early and skip the work that follows.
     */
    static boolean preserves(Worklist state, Worklist next) {
        if (!(state.last() instanceof Subtype judgment)) {
            return false;
        }
        boolean onLeft = judgment.left() instanceof Type.Var;
        boolean onRight = judgment.right() instanceof Type.Var;
        if ((!onLeft && !onRight) || Work.pending(next) < Work.pending(state)) {
            return true;
        }
        Declaration.Rigid promoted = judgment.left() instanceof Type.Var left ? state.rigid(left.name()) : null;
        return promoted != null
                && next.length() == state.length()
                && next.last().equals(new Subtype(promoted.bound(), judgment.right()))
                && (!onRight || promoted.bound() instanceof Type.Var);
    }

    private boolean behavesAs(Type.Var variable, Type.Var image) {
        Declaration.Rigid declared = lookUp(variable, earlier);
        Declaration.Rigid link = lookUp(image, later);
        if (declared == null || link == null) {
            return false;
        }
        Type bound = declared.bound();
        if (couldBeMonotype(declared, earlier) || couldBeMonotype(link, later) || bound == Type.Extreme.TOP) {
            return declared.getClass() == link.getClass() && maps(bound, link.bound(), null);
        }
        while (link.bound() instanceof Type.Var next && !reaches(bound, next)) {
            link = lookUp(next, later);
            if (link == null || couldBeMonotype(link, later)) {
                return false;
            }
        }
        return maps(bound, link.bound(), null);
    }

    /** Gives null once the attempt has taken too long, which makes it fail. */
    private Declaration.@Nullable Rigid lookUp(Type.Var variable, Worklist context) {
        return --lookUpsLeft < 0 ? null : context.rigid(variable.name());
    }

    /** Whether a chain of bounds that should reach the image of {@code bound} can stop at {@code next}. */
    private boolean reaches(Type bound, Type.Var next) {
        return bound instanceof Type.Var variable
                && images.getOrDefault(variable, next).equals(next);
    }

    /** Errs towards yes, so that the argument holds where variables bounded by monotypes are monotypes too. */
    private boolean couldBeMonotype(Declaration.@Nullable Rigid declaration, Worklist context) {
        Monotypes widest = (leaf, g) -> leaf instanceof Type.Var variable
                ? couldBeMonotype(lookUp(variable, g), g)
                : !(leaf instanceof Type.Forall);
        return declaration instanceof Declaration.TypeVar && widest.contain(declaration.bound(), context);
    }

    /** Extends the map so that it takes {@code type} to {@code image}, if it can. Existential variables never map. */
    private boolean maps(Type type, Type image, @Nullable Binders binders) {
        if (type instanceof Type.Arrow a && image instanceof Type.Arrow b) {
            return maps(a.from(), b.from(), binders) && maps(a.to(), b.to(), binders);
        }
        if (type instanceof Type.Forall a && image instanceof Type.Forall b) {
            return maps(a.bound(), b.bound(), binders)
                    && maps(a.body(), b.body(), new Binders(a.variable(), b.variable(), binders));
        }
        if (type instanceof Type.Var a && image instanceof Type.Var b) {
            for (Binders at = binders; at != null; at = at.outer()) {
                if (at.earlier().equals(a.name()) || at.later().equals(b.name())) {
                    return at.earlier().equals(a.name()) && at.later().equals(b.name());
                }
            }
            Type.Var known = images.putIfAbsent(a, b);
            return known == null ? unchecked.add(Map.entry(a, b)) : known.equals(b);
        }
        return (type instanceof Type.Base || type instanceof Type.Extreme) && type.equals(image);
    }
}
