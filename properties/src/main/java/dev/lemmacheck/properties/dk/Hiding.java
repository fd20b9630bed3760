package dev.lemmacheck.properties.dk;

import dev.lemmacheck.algorithmic.dk.Monotypes;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.generators.Maker;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Undoes a completion. From a declarative judgment it makes {@code G |- J} and solutions {@code O} such that
 * {@code [O]G |- [O]J} is that judgment, by hiding some of its monotypes behind existential variables.
 */
final class Hiding {
    private final Maker maker;
    private final Dice dice;
    private final boolean ordered;
    private final int odds;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Name, Type> hidden = new LinkedHashMap<>();
    private boolean slipping;

    /** Where the language has ordered contexts, they get solved variables and markers too. */
    Hiding(Maker maker) {
        this.maker = maker;
        this.dice = maker.dice();
        this.ordered = maker.profile().language().has(Language.Form.ORDERED_CONTEXTS);
        this.odds = 2 + dice.below(3);
    }

    /** Now and then one variable will stand for two types, or be declared too early for its own. */
    Hiding slipping() {
        slipping = true;
        return this;
    }

    Case of(Worklist declarative) {
        declare(declarative.rest());
        return finish(declarative.last().mapTypes(this::hide));
    }

    void declare(Worklist context) {
        for (Entry entry : context.entries()) {
            Entry disguised = entry instanceof Declaration.Binding ? entry.mapTypes(this::hide) : entry;
            entries.add(disguised);
        }
    }

    Type hide(Type type) {
        return hide(type, Set.of());
    }

    /** A new unsolved variable for a monotype, as far left as it can be, so that the others lie to its right. */
    Type.Ex early(Type monotype) {
        return unsolved(monotype, after(monotype));
    }

    /** A new unsolved variable for a monotype, anywhere that the monotype is in scope. */
    Type.Ex unsolved(Type monotype) {
        return slipping && dice.oneIn(6)
                ? unsolved(Type.Base.UNIT, somewhereAfter(Type.Base.UNIT))
                : unsolved(monotype, somewhereAfter(monotype));
    }

    /** The judgment under the context so far, and the solutions. */
    Case finish(Entry judgment) {
        Worklist context = Worklist.of(entries);
        List<Entry> solutions = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry instanceof Declaration.TypeVar) {
                solutions.add(entry);
            } else if (entry instanceof Declaration.ExVar variable) {
                solutions.add(
                        new Declaration.Solved(variable.name(), hidden.getOrDefault(variable.name(), Type.Base.UNIT)));
            }
        }
        return Case.of(context.push(judgment), Worklist.of(solutions));
    }

    private Type hide(Type type, Set<Name> bound) {
        if (dice.oneIn(odds) && Monotypes.is(type) && Collections.disjoint(Types.freeRigid(type), bound)) {
            return variableFor(type);
        }
        if (type instanceof Type.Arrow arrow) {
            return new Type.Arrow(hide(arrow.from(), bound), hide(arrow.to(), bound));
        }
        if (type instanceof Type.Forall forall) {
            Set<Name> inner = new HashSet<>(bound);
            inner.add(forall.variable());
            return new Type.Forall(forall.variable(), forall.bound(), hide(forall.body(), inner));
        }
        return type instanceof Type.Con con
                ? new Type.Con(
                        con.name(),
                        con.arguments().stream()
                                .map(argument -> hide(argument, bound))
                                .toList())
                : type;
    }

    private Type.Ex variableFor(Type monotype) {
        boolean any = slipping && dice.oneIn(3);
        List<Name> known = hidden.keySet().stream()
                .filter(name -> any || monotype.equals(hidden.get(name)))
                .toList();
        if (!known.isEmpty() && (any || dice.oneIn(2))) {
            return new Type.Ex(dice.pick(known));
        }
        if (ordered && dice.oneIn(5)) {
            Type solution = hide(monotype);
            return insert(
                    new Declaration.Solved(maker.existentialName(), solution), monotype, somewhereAfter(solution));
        }
        return unsolved(monotype);
    }

    private Type.Ex unsolved(Type monotype, int position) {
        return insert(new Declaration.ExVar(maker.existentialName()), monotype, position);
    }

    private Type.Ex insert(Declaration declaration, Type monotype, int position) {
        entries.add(position, declaration);
        if (ordered && dice.oneIn(8)) {
            entries.add(dice.below(position + 1), new Declaration.Marker(declaration.name()));
        }
        hidden.put(declaration.name(), monotype);
        return new Type.Ex(declaration.name());
    }

    private int somewhereAfter(Type type) {
        int first = after(type);
        return first + dice.below(entries.size() - first + 1);
    }

    /** The first position at which all the variables of the type are in scope. */
    private int after(Type type) {
        for (int position = entries.size(); position > 0; position--) {
            Declaration declaration = (Declaration) entries.get(position - 1);
            Name name = declaration.name();
            if (!(declaration instanceof Declaration.Binding)
                    && Types.mentions(
                            type, declaration instanceof Declaration.Rigid ? new Type.Var(name) : new Type.Ex(name))) {
                return position;
            }
        }
        return 0;
    }
}
