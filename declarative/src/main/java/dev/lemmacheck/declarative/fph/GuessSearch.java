package dev.lemmacheck.declarative.fph;

import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Typing;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Finds the guesses of a derivation, lazily. An argument waits until it is known which quantifiers lead the type that
 * it must have; rule gen then has nothing to guess. Where a choice is left, one alternative succeeds whenever any
 * does, so a dead end means that there is no derivation. docs/calculi/fph-declarative.md gives the argument.
 */
final class GuessSearch {
    /** The term must have the type, but for boxes. The depth counts the uses of gen around it. */
    private record Goal(Worklist context, int depth, Term term, Type type, Sketch sketch) {}

    private final Effort effort;
    private final Guesses guesses;
    private final Sort parameters;
    private final Sort bodies;
    private final Sort letBound;
    private final Sort instances;
    private final List<Goal> waiting = new ArrayList<>();

    GuessSearch(FphChecker rules, Effort effort) {
        this.effort = effort;
        this.guesses = new Guesses(effort);
        this.parameters = rules.sort(Metavariable.PARAMETER);
        this.bodies = rules.sort(Metavariable.BODY);
        this.letBound = rules.sort(Metavariable.LET_BOUND);
        this.instances = rules.sort(Metavariable.INSTANCE);
    }

    /** For some type of the term. */
    Typing any(Worklist context, Term term) {
        Sketch root = new Sketch();
        Type type = infer(context, 1, term, root);
        finish(0);
        guesses.generalised(type, 0, root.generalised);
        return root.finished(guesses);
    }

    /** For a type that is this one, but for boxes. A quantifier that is wanted in a box stays in one. */
    Typing towards(Worklist context, Term term, Type wanted) {
        Sketch root = new Sketch();
        Type body = guesses.opened(wanted, () -> guesses.variable(1), root.generalised);
        Type type = infer(context, 1, term, root);
        boolean keepsQuantifiers = guesses.bare(body) instanceof Type.Forall && !isBottom(guesses.bare(type));
        guesses.equate(keepsQuantifiers ? type : openedBox(type, 1, root), body);
        finish(0);
        return root.finished(guesses);
    }

    /** Whether rule bi can make any type of it. */
    private boolean isBottom(Type type) {
        return type instanceof Type.Forall
                && guesses.opened(type, () -> guesses.hole(1, false), new ArrayList<>()) instanceof Type.Ex;
    }

    /** A type with no leading quantifier outside a box, and with as many boxes as the term can have. */
    private Type infer(Worklist context, int depth, Term term, Sketch sketch) {
        effort.spend(1);
        if (term instanceof Term.Var variable) {
            sketch.type = Objects.requireNonNull(context.typeOf(variable.name()), "an unbound variable");
        } else if (term instanceof Term.Literal literal) {
            sketch.type = literal.type();
        } else if (term instanceof Term.App application) {
            sketch.type = apply(context, depth, application, sketch);
        } else if (term instanceof Term.Anno annotated) {
            sketch.type = annotation(context, depth, annotated, sketch);
        } else if (term instanceof Term.Let let) {
            sketch.type = let(context, depth, let, sketch);
        } else if (term instanceof Term.Con pair) {
            sketch.type = pair(context, depth, pair, sketch);
        } else {
            return instantiated(lambda(context, depth, Lambda.of(term), sketch), depth, sketch);
        }
        return instantiated(sketch.type, depth, sketch);
    }

    private Type apply(Worklist context, int depth, Term.App application, Sketch sketch) {
        int mark = waiting.size();
        Sketch head = sketch.part();
        Type function = openedBox(infer(context, depth, application.function(), head), depth, head);
        Type.Arrow arrow = guesses.arrow(function);
        waiting.add(new Goal(context, depth, application.argument(), arrow.from(), sketch.part()));
        advance(mark);
        return Boxes.isBox(function) ? Boxes.box(arrow.to()) : arrow.to();
    }

    private Type annotation(Worklist context, int depth, Term.Anno annotated, Sketch sketch) {
        pursue(new Goal(context, depth, annotated.term(), annotated.type(), sketch.part()));
        return annotated.type();
    }

    private Type let(Worklist context, int depth, Term.Let let, Sketch sketch) {
        Sketch value = sketch.part();
        Type type = closed(context, depth + 1, let.value(), letBound, value);
        Type scheme = guesses.generalised(type, depth, value.generalised);
        return infer(context.push(new Declaration.Binding(let.name(), scheme)), depth, let.body(), sketch.part());
    }

    private Type pair(Worklist context, int depth, Term.Con pair, Sketch sketch) {
        List<Type> types = new ArrayList<>();
        for (Term part : pair.arguments()) {
            types.add(instance(depth));
            waiting.add(new Goal(context, depth, part, types.get(types.size() - 1), sketch.part()));
        }
        return new Type.Con(Type.Con.PAIR, types);
    }

    /** Rule abs-ann, or rule abs and then rule gen. */
    private Type lambda(Worklist context, int depth, Lambda lambda, Sketch sketch) {
        Type parameter = lambda.annotation().orElseGet(() -> guesses.hole(depth + 1, !parameters.hasPolytypes()));
        Worklist inside = lambda.inside(context, parameter);
        Sketch body = sketch.part();
        if (lambda.annotatedBody().isPresent()) {
            body.type = annotation(inside, depth, lambda.annotatedBody().get(), body);
            sketch.type = new Type.Arrow(parameter, body.type);
            return sketch.type;
        }
        sketch.type = new Type.Arrow(parameter, closed(inside, depth + 1, lambda.body(), bodies, body));
        return guesses.generalised(sketch.type, depth, sketch.abstracted);
    }

    /** The type of a lambda's body or a let's value, with nothing in the term left waiting. */
    private Type closed(Worklist context, int depth, Term term, Sort sort, Sketch sketch) {
        int mark = waiting.size();
        Type type = openedBox(infer(context, depth, term, sketch), depth, sketch);
        if (!sort.hasBoxes()) {
            requireUnboxable(type);
        }
        finish(mark);
        return type;
    }

    private void requireUnboxable(Type type) {
        if (Boxes.isBox(type)) {
            guesses.requireMonotype(type);
        } else {
            Boxes.children(type).forEach(this::requireUnboxable);
        }
    }

    /** Rule inst. */
    private Type instantiated(Type type, int depth, Sketch sketch) {
        return guesses.opened(type, () -> instance(depth), sketch.arguments);
    }

    private Type instance(int depth) {
        Type hole = guesses.hole(depth, !instances.hasPolytypes());
        return instances.hasBoxes() ? Boxes.box(hole) : hole;
    }

    /** Rule bi. A hole in the box is left for whatever takes the term, so it never needs the rule. */
    private Type openedBox(Type type, int depth, Sketch sketch) {
        return Boxes.isBox(type)
                ? Boxes.box(guesses.opened(Boxes.content(type), () -> guesses.hole(depth, false), sketch.unboxing))
                : type;
    }

    private void pursue(Goal goal) {
        int depth = goal.depth() + 1;
        Sketch sketch = goal.sketch();
        Type wanted = guesses.opened(guesses.bare(goal.type()), () -> guesses.variable(depth), sketch.generalised);
        guesses.equate(openedBox(infer(goal.context(), depth, goal.term(), sketch), depth, sketch), wanted);
    }

    /** Pursues the goals from {@code mark} on, until each that is left waits for a guess. */
    private void advance(int mark) {
        int index = mark;
        while (index < waiting.size()) {
            if (guesses.mayGainQuantifiers(waiting.get(index).type())) {
                index++;
            } else {
                pursue(waiting.remove(index));
                index = mark;
            }
        }
    }

    /** Pursues them all. A guess that only waiting goals mention needs no leading quantifier. */
    private void finish(int mark) {
        advance(mark);
        while (waiting.size() > mark) {
            pursue(waiting.remove(mark));
            advance(mark);
        }
    }
}
