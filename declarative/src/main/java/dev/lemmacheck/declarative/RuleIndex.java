package dev.lemmacheck.declarative;

import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** The rules of a system, found by the heads of a goal. */
@SuppressWarnings("EnumOrdinal") // The ordinals only number the cells of a private table.
final class RuleIndex {
    private static final List<Class<?>> TERMS = List.of(Term.class.getPermittedSubclasses());
    private static final int HEADS = Head.values().length;
    private static final int JUDGMENTS = 6;

    private final List<Rule> rules;
    private final List<Shape<?>> monotypeShapes = new ArrayList<>(List.of(Shape.BASE, Shape.VARIABLE, Shape.ARROW));

    /** Filled on demand: most runs meet few of the cells, and one judgment must be quick from a cold start. */
    private final AtomicReferenceArray<Rule[]> cells = new AtomicReferenceArray<>(JUDGMENTS * TERMS.size() * HEADS);

    RuleIndex(List<Rule> rules) {
        this.rules = rules;
        Map<String, Shape<?>> constructors = new LinkedHashMap<>();
        for (Rule rule : rules) {
            for (Shape<?> shape :
                    List.of(rule.conclusion().left(), rule.conclusion().right())) {
                if (shape.isConstructor()) {
                    constructors.put(shape.constructor(), shape);
                }
            }
        }
        monotypeShapes.addAll(constructors.values());
    }

    /** Every shape that a monotype can have, simplest first. */
    List<Shape<?>> monotypeShapes() {
        return monotypeShapes;
    }

    /** The rules that may conclude the goal, in the order in which to try them. Not to be changed. */
    Rule[] candidates(Judgment goal) {
        if (goal instanceof Judgment.Subtype it) {
            return ofTypes(0, goal, Head.of(it.left()), Head.of(it.right()));
        }
        if (goal instanceof Judgment.Check it) {
            return ofTerm(1, goal, it.term(), Head.of(it.type()));
        }
        if (goal instanceof Judgment.Infer it) {
            return ofTerm(2, goal, it.term(), Head.BASE);
        }
        if (goal instanceof Judgment.Match it) {
            return ofTypes(3, goal, Head.of(it.type()), Head.BASE);
        }
        if (goal instanceof Judgment.Apply it) {
            return ofTypes(4, goal, Head.of(it.function()), Head.BASE);
        }
        return ofTypes(5, goal, Head.of(((Judgment.TypeApply) goal).function()), Head.BASE);
    }

    private Rule[] ofTypes(int judgment, Judgment goal, Head left, Head right) {
        int cell = cell(judgment, left.ordinal(), right);
        Rule[] known = cells.get(cell);
        return known != null ? known : fill(cell, goal, Term.class, left, right);
    }

    private Rule[] ofTerm(int judgment, Judgment goal, Term term, Head right) {
        int cell = cell(judgment, TERMS.indexOf(term.getClass()), right);
        Rule[] known = cells.get(cell);
        return known != null ? known : fill(cell, goal, term.getClass(), Head.BASE, right);
    }

    private static int cell(int judgment, int subject, Head right) {
        return (judgment * TERMS.size() + subject) * HEADS + right.ordinal();
    }

    private Rule[] fill(int cell, Judgment goal, Class<?> term, Head left, Head right) {
        List<Rule> found = new ArrayList<>();
        for (Rule rule : rules) {
            Conclusion it = rule.conclusion();
            if (it.judgment().isInstance(goal)
                    && it.term().isAssignableFrom(term)
                    && it.left().allows(left)
                    && it.right().allows(right)) {
                found.add(rule);
            }
        }
        found.sort(Comparator.comparingInt(rule -> rule.conclusion().generality()));
        Rule[] candidates = found.toArray(new Rule[0]);
        cells.set(cell, candidates);
        return candidates;
    }
}
