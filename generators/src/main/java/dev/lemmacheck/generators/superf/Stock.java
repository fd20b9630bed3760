package dev.lemmacheck.generators.superf;

import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Terms;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The names, the random types and the assumptions of one case. */
final class Stock {
    private static final List<Type> BASES =
            List.of(Type.Base.INT, Type.Base.INT, Type.Base.BOOL, Type.Base.BOOL, Type.Base.UNIT);

    private final Dice dice;
    private final boolean firstClass;
    private final List<Declaration.Binding> assumed = new ArrayList<>();
    private int names;

    /** @param firstClass false for the types of Damas and Milner */
    Stock(Dice dice, boolean firstClass) {
        this.dice = dice;
        this.firstClass = firstClass;
    }

    boolean isFirstClass() {
        return firstClass;
    }

    Name name(String text) {
        return new Name(text, ++names);
    }

    Type base() {
        return dice.pick(BASES);
    }

    /** A type whose leaves are base types or are among {@code variables}. */
    Type type(int size, List<Type> variables) {
        if (size <= 1) {
            if (firstClass && dice.oneIn(25)) {
                return dice.oneIn(4) ? Type.Extreme.BOT : Type.Extreme.TOP;
            }
            return variables.isEmpty() || dice.oneIn(4) ? base() : dice.pick(variables);
        }
        int left = 1 + dice.below(Math.max(1, size - 2));
        return switch (dice.below(firstClass ? 14 : 8)) {
            case 0 -> new Type.Con(Type.Con.LIST, List.of(type(size - 1, variables)));
            case 1, 2 -> new Type.Con(Type.Con.PAIR, List.of(type(left, variables), type(size - 1 - left, variables)));
            case 8 -> new Type.Con("Ref", List.of(type(size - 1, variables)));
            case 9, 10, 11 -> dice.pick(Library.QUANTIFIED);
            case 12, 13 -> quantified(size, variables);
            default -> new Type.Arrow(type(left, variables), type(size - 1 - left, variables));
        };
    }

    /** Its variable is the type of a parameter, so that it has inhabitants. */
    Type quantified(int size, List<Type> variables) {
        Type.Var variable = new Type.Var(name("a"));
        List<Type> more = new ArrayList<>(variables);
        more.add(variable);
        Type body = new Type.Arrow(variable, type(size - 2, more));
        if (dice.oneIn(3)) {
            body = new Type.Arrow(type(1 + dice.below(3), more), body);
        }
        return new Type.Forall(variable.name(), Type.Extreme.TOP, body);
    }

    Declaration.Binding fromLibrary() {
        return dice.pick(firstClass ? Library.ALL : Library.FIRST_ORDER);
    }

    Term assume(Declaration.Binding binding) {
        if (assumed.stream().noneMatch(earlier -> earlier.name().equals(binding.name()))) {
            assumed.add(binding);
        }
        return new Term.Var(binding.name());
    }

    Term assume(Type type) {
        return assume(new Declaration.Binding(name("f"), type));
    }

    /** The judgment under the assumptions that its term uses. */
    Worklist judgment(Term term, Judgment judgment) {
        Set<Name> used = Terms.free(term);
        return Worklist.of(assumed.stream()
                        .filter(binding -> used.contains(binding.name()))
                        .toList())
                .push(judgment);
    }
}
