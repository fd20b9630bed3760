package dev.lemmacheck.generators;

import static dev.lemmacheck.syntax.Language.Form.MATCHING;
import static dev.lemmacheck.syntax.Language.Form.ORDERED_CONTEXTS;

import dev.lemmacheck.generators.structure.Children;
import dev.lemmacheck.generators.structure.Scopes;
import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The inverse of worklist instantiation: hides monotypes behind existential variables. Each is declared at a
 * random place between what its solution mentions and its first use, so the solutions are a witness.
 */
final class ExistentialHiding {
    /** An existential variable, to be declared just before the entry at {@code position}. */
    private record Existential(Type.Ex variable, Type solution, int position) {}

    private final Maker maker;
    private final Worklist original;
    private final int chance;
    private final List<Existential> existentials = new ArrayList<>();

    ExistentialHiding(Maker maker, Worklist original) {
        this.maker = maker;
        this.original = original;
        this.chance = 20 + maker.dice().below(50);
    }

    Worklist result() {
        List<Entry> hidden = new ArrayList<>();
        Worklist scope = Worklist.EMPTY;
        for (Entry entry : original.entries()) {
            hidden.add(hide(scope, entry));
            scope = scope.push(entry);
        }
        Worklist result = Worklist.EMPTY;
        for (int position = 0; position < hidden.size(); position++) {
            for (Existential existential : existentials) {
                result = existential.position() == position ? declare(result, existential) : result;
            }
            result = result.push(hidden.get(position));
        }
        return result;
    }

    private Entry hide(Worklist scope, Entry entry) {
        Entry hidden = entry.mapTypes(type -> hide(scope, scope, type));
        // The arguments of type applications are parts of terms, and with matching only an arrow is applied.
        return hidden instanceof Judgment judgment ? keepShape((Judgment) entry, judgment) : hidden;
    }

    private Judgment keepShape(Judgment before, Judgment after) {
        if (before instanceof Judgment.TypeApply old && after instanceof Judgment.TypeApply changed) {
            return new Judgment.TypeApply(changed.function(), old.argument(), keepShape(old.then(), changed.then()));
        }
        if (before instanceof Judgment.Apply old && after instanceof Judgment.Apply changed) {
            boolean fits = !maker.has(MATCHING) || changed.function() instanceof Type.Arrow;
            return new Judgment.Apply(
                    fits ? changed.function() : old.function(), old.argument(), keepShape(old.then(), changed.then()));
        }
        if (before instanceof Judgment.Match old && after instanceof Judgment.Match changed) {
            return new Judgment.Match(changed.type(), keepShape(old.then(), changed.then()));
        }
        if (before instanceof Judgment.Infer old && after instanceof Judgment.Infer changed) {
            return new Judgment.Infer(old.term(), keepShape(old.then(), changed.then()));
        }
        return after instanceof Judgment.Bind ? before : after;
    }

    private Continuation keepShape(Continuation before, Continuation after) {
        return before instanceof Continuation.Pending old && after instanceof Continuation.Pending changed
                ? Continuation.awaiting(keepShape(old.resume(Type.Base.UNIT), changed.resume(Type.Base.UNIT)))
                : after;
    }

    /** {@code inner} is the scope with the quantified variables passed so far, which are no monotypes here. */
    private Type hide(Worklist scope, Worklist inner, Type type) {
        boolean compound = type instanceof Type.Arrow || type instanceof Type.Con;
        if (maker.dice().percent(compound ? chance / 2 : chance)) {
            if (maker.profile().isMonotype(inner, type)) {
                return variableFor(scope, type);
            }
            if (type != Type.Extreme.TOP
                    && !(type instanceof Type.Forall)
                    && !compound
                    && !isLocal(scope, inner, type)
                    && maker.slips(3)) {
                return variableFor(scope, type);
            }
        }
        if (type instanceof Type.Arrow arrow) {
            return new Type.Arrow(hide(scope, inner, arrow.from()), hide(scope, inner, arrow.to()));
        }
        if (type instanceof Type.Forall forall) {
            Worklist under = inner.push(new Declaration.SubVar(forall.variable(), Type.Extreme.TOP));
            return new Type.Forall(
                    forall.variable(), hide(scope, inner, forall.bound()), hide(scope, under, forall.body()));
        }
        if (type instanceof Type.Con con) {
            return Children.map(con, argument -> hide(scope, inner, argument));
        }
        return type;
    }

    @SuppressWarnings("ReferenceEquality") // The same declaration, not an equal one.
    private static boolean isLocal(Worklist scope, Worklist inner, Type type) {
        return type instanceof Type.Var variable && scope.rigid(variable.name()) != inner.rigid(variable.name());
    }

    private Type variableFor(Worklist scope, Type solution) {
        Dice dice = maker.dice();
        if (!existentials.isEmpty() && maker.slips(3)) {
            return dice.pick(existentials).variable();
        }
        for (Existential existential : existentials) {
            if (existential.solution().equals(solution) && dice.below(3) > 0) {
                return existential.variable();
            }
        }
        int earliest = maker.slips(3) ? 0 : earliest(scope, solution);
        Existential existential = new Existential(
                new Type.Ex(maker.existentialName()), solution, earliest + dice.below(scope.length() - earliest + 1));
        existentials.add(dice.below(existentials.size() + 1), existential);
        return existential.variable();
    }

    /** The first position at which all that the type mentions is declared. */
    private static int earliest(Worklist scope, Type type) {
        Worklist at = scope;
        while (!at.isEmpty() && !mentions(type, Scopes.variable(at.last()))) {
            at = at.rest();
        }
        return at.length();
    }

    private static boolean mentions(Type type, Type.@Nullable Variable variable) {
        return variable != null && Types.mentions(type, variable);
    }

    private Worklist declare(Worklist context, Existential existential) {
        Name name = existential.variable().name();
        if (!maker.has(ORDERED_CONTEXTS)) {
            return context.push(new Declaration.ExVar(name));
        }
        Worklist marked = maker.dice().oneIn(6) ? context.push(new Declaration.Marker(name)) : context;
        boolean solved = maker.dice().oneIn(3) && maker.profile().isMonotype(context, existential.solution());
        return marked.push(
                solved
                        ? new Declaration.Solved(name, throughEarlier(context, existential.solution()))
                        : new Declaration.ExVar(name));
    }

    /** A solution with some of its parts named by variables that are already declared. */
    private Type throughEarlier(Worklist context, Type type) {
        for (Existential existential : existentials) {
            if (existential.solution().equals(type)
                    && context.declaresExistential(existential.variable().name())
                    && maker.dice().oneIn(2)) {
                return existential.variable();
            }
        }
        return type instanceof Type.Arrow arrow
                ? new Type.Arrow(throughEarlier(context, arrow.from()), throughEarlier(context, arrow.to()))
                : type;
    }
}
