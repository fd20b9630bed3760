package dev.lemmacheck.properties.dk;

import static dev.lemmacheck.syntax.Type.Extreme.TOP;

import dev.lemmacheck.declarative.targets.AlgorithmW;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.generators.Drawn;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Terms;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Builds one term that Algorithm W types. It fills holes from left to right, and keeps a filling when W still
 * types the whole, with each open hole a variable of type {@code forall a. a}.
 */
final class DamasMilnerTerms {
    private static final Term.Var HOLE = new Term.Var(Name.of("bottom"));
    private static final int TRIES = 6;

    private final Dice dice;
    private final Lets lets;
    private int names;
    private Worklist context = Worklist.EMPTY;

    private DamasMilnerTerms(Dice dice, Lets lets) {
        this.dice = dice;
        this.lets = lets;
    }

    /** Cases {@code context |- e =>}.  */
    static Cases cases(Lets lets) {
        return (dice, size) -> new Drawn(Case.of(new DamasMilnerTerms(dice, lets).judgment(size)), "typed by W");
    }

    private Worklist judgment(int size) {
        List<Type> constants = new ArrayList<>(List.of(Type.Base.UNIT));
        if (dice.oneIn(3)) {
            Name constant = fresh("a");
            context = context.push(new Declaration.TypeVar(constant, TOP));
            constants.add(new Type.Var(constant));
        }
        List<Name> scope = new ArrayList<>();
        for (int left = dice.below(1 + Math.min(size / 10, 3)); left > 0; left--) {
            Name name = fresh("f");
            context = context.push(new Declaration.Binding(name, scheme(constants)));
            scope.add(name);
        }
        Worklist withoutHoles = context;
        Name anything = fresh("a");
        context = context.push(
                new Declaration.Binding(HOLE.name(), new Type.Forall(anything, TOP, new Type.Var(anything))));
        Term term = fill(scope, Math.max(3, size - 7 * scope.size()), whole -> whole);
        return (Terms.free(term).contains(HOLE.name()) ? context : withoutHoles)
                .push(new Judgment.Infer(term, Continuation.End.DONE));
    }

    private Type scheme(List<Type> leaves) {
        if (dice.oneIn(2)) {
            return monotype(leaves, dice.below(4));
        }
        Type.Var variable = new Type.Var(fresh("a"));
        return new Type.Forall(variable.name(), TOP, scheme(with(with(leaves, variable), variable)));
    }

    private Type monotype(List<Type> leaves, int arrows) {
        if (arrows == 0) {
            return dice.pick(leaves);
        }
        int left = dice.below(arrows);
        return new Type.Arrow(monotype(leaves, left), monotype(leaves, arrows - 1 - left));
    }

    /** A term for the hole that {@code around} surrounds. */
    private Term fill(List<Name> scope, int size, UnaryOperator<Term> around) {
        if (size <= 1) {
            return leaf(scope, around);
        }
        int form = dice.below(8);
        if ((form < 2 || size == 2) && isTypable(around.apply(new Term.Lam(fresh("x"), HOLE)))) {
            return lambda(scope, size, around);
        }
        int first = 1 + dice.below(Math.max(1, dice.oneIn(2) ? size - 2 : size / 3));
        int second = size - 1 - first;
        if (form < 6) {
            Term function = fill(scope, first, part -> around.apply(new Term.App(part, HOLE)));
            return new Term.App(function, fill(scope, second, part -> around.apply(new Term.App(function, part))));
        }
        Name name = fresh("f");
        UnaryOperator<Term> aroundValue = part -> around.apply(new Term.Let(name, part, HOLE));
        Term value = lets == Lets.ANY_TERM || first == 1
                ? fill(scope, first, aroundValue)
                : lambda(scope, first, aroundValue);
        Term body = fill(with(scope, name), second, part -> around.apply(new Term.Let(name, value, part)));
        return new Term.Let(name, value, body);
    }

    private Term lambda(List<Name> scope, int size, UnaryOperator<Term> around) {
        Name parameter = fresh("x");
        return new Term.Lam(
                parameter, fill(with(scope, parameter), size - 1, body -> around.apply(new Term.Lam(parameter, body))));
    }

    private Term leaf(List<Name> scope, UnaryOperator<Term> around) {
        for (int tried = 0; tried < TRIES; tried++) {
            Term leaf = scope.isEmpty() || dice.oneIn(6)
                    ? Term.Literal.UNIT
                    : new Term.Var(dice.oneIn(3) ? scope.get(scope.size() - 1) : dice.pick(scope));
            if (isTypable(around.apply(leaf))) {
                return leaf;
            }
        }
        return HOLE;
    }

    private boolean isTypable(Term whole) {
        return AlgorithmW.principal(context, whole).isPresent();
    }

    private Name fresh(String text) {
        return new Name(text, ++names);
    }

    private static <T> List<T> with(List<T> list, T more) {
        return Stream.concat(list.stream(), Stream.of(more)).toList();
    }
}
