package dev.lemmacheck.properties.dk;

import dev.lemmacheck.algorithmic.dk.DkAlgorithms;
import dev.lemmacheck.algorithmic.dk.OrderedContext;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.generators.Maker;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;

/** Makes ordered contexts, and extensions of them by the rules of Figure 13. */
final class OrderedContexts {
    /** Which of the unsolved variables an extension solves. */
    private enum Solving {
        ALL,
        SOME
    }

    private static final int NO_SLIP = -1;

    private final Maker maker;
    private final Dice dice;

    OrderedContexts(Maker maker) {
        this.maker = maker;
        this.dice = maker.dice();
    }

    /** The existential variables of a context, solved or not. */
    static List<Type.Ex> existentials(Worklist context) {
        return context.entries().stream()
                .filter(entry -> entry instanceof Declaration.ExVar || entry instanceof Declaration.Solved)
                .map(entry -> new Type.Ex(((Declaration) entry).name()))
                .toList();
    }

    Worklist context(int size) {
        Worklist context = Worklist.EMPTY.push(new Declaration.ExVar(maker.existentialName()));
        if (dice.oneIn(2)) {
            context = Worklist.EMPTY
                    .push(new Declaration.TypeVar(maker.typeName(), Type.Extreme.TOP))
                    .push(context.last());
        }
        for (int i = dice.below(1 + size / 4); i >= 0; i--) {
            context = switch (dice.below(8)) {
                case 0 -> context.push(new Declaration.TypeVar(maker.typeName(), Type.Extreme.TOP));
                case 1, 2 -> context.push(new Declaration.Binding(maker.termName(), maker.type(context, 5)));
                case 3 -> context.push(new Declaration.Marker(maker.existentialName()));
                case 4, 5 -> context.push(new Declaration.ExVar(maker.existentialName()));
                default -> context.push(new Declaration.Solved(maker.existentialName(), maker.monotype(context, 4)));
            };
        }
        return context;
    }

    /** {@code G} and a complete context that extends it, or now and then just fails to. */
    Case completion(int size) {
        Worklist context = context(size);
        return Case.of(context, extend(context, Solving.ALL, dice.oneIn(4) ? dice.below(context.length()) : NO_SLIP));
    }

    /** {@code GL, ^a, GR} and {@code DL, ^a, DR}, split at any two points where both premises of the lemma hold. */
    Case parallel(int size) {
        List<Entry> smaller = context(size).entries();
        List<Entry> larger = extend(Worklist.of(smaller), Solving.SOME, NO_SLIP).entries();
        int left = dice.below(smaller.size() + 1);
        List<Integer> rights = new ArrayList<>();
        for (int right = 0; right <= larger.size(); right++) {
            if (DkAlgorithms.dk()
                    .definitions()
                    .isExtendedBy(Worklist.of(smaller.subList(0, left)), Worklist.of(larger.subList(0, right)))) {
                rights.add(right);
            }
        }
        Declaration inserted = new Declaration.ExVar(maker.existentialName());
        return Case.of(inserting(smaller, left, inserted), inserting(larger, dice.pick(rights), inserted));
    }

    private static Worklist inserting(List<Entry> entries, int position, Entry entry) {
        List<Entry> longer = new ArrayList<>(entries);
        longer.add(position, entry);
        return Worklist.of(longer);
    }

    /** An extension of the context, but that the entry at {@code slipAt} gets an unrelated type. */
    private Worklist extend(Worklist context, Solving solving, int slipAt) {
        Worklist result = Worklist.EMPTY;
        int position = 0;
        for (Entry entry : context.entries()) {
            Worklist prefix = dice.oneIn(4)
                    ? result.push(maybeSolved(new Declaration.ExVar(maker.existentialName()), result, solving))
                    : result;
            Entry extended = entry;
            if (entry instanceof Declaration.ExVar variable) {
                extended = maybeSolved(variable, prefix, solving);
            } else if (position == slipAt && !(entry instanceof Declaration.TypeVar)) {
                extended = entry.mapTypes(type -> maker.monotype(prefix, 3));
            } else if (dice.oneIn(2)) {
                extended = entry.mapTypes(OrderedContext.of(prefix)::apply);
            }
            result = prefix.push(extended);
            position++;
        }
        return result;
    }

    private Declaration maybeSolved(Declaration.ExVar variable, Worklist prefix, Solving solving) {
        return solving == Solving.ALL || dice.oneIn(2)
                ? new Declaration.Solved(variable.name(), maker.monotype(prefix, 3))
                : variable;
    }
}
