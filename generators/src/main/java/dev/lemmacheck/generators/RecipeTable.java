package dev.lemmacheck.generators;

import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The recipes of one judgment, indexed by the form of the given type. */
final class RecipeTable<M, R> {
    private static final int TRIES = 12;

    /** The recipes for one form of type. */
    private static final class Row<M, R> {
        private final List<Recipe<M, R>> recipes;
        private final long[] salts;

        /** The index of each recipe, as many times as its weight. */
        private final int[] slots;

        Row(List<Recipe<M, R>> all, Class<? extends Type> form) {
            recipes = new ArrayList<>();
            int weight = 0;
            for (Recipe<M, R> recipe : all) {
                if (recipe.takes(form)) {
                    recipes.add(recipe);
                    weight += recipe.weight();
                }
            }
            salts = new long[recipes.size()];
            slots = new int[weight];
            for (int index = 0, from = 0; index < recipes.size(); index++) {
                salts[index] = recipes.get(index).salt();
                int to = from + recipes.get(index).weight();
                Arrays.fill(slots, from, to, index);
                from = to;
            }
        }
    }

    private final Row<M, R> arrows;
    private final Row<M, R> variables;
    private final Row<M, R> bases;
    private final Row<M, R> quantifiers;
    private final Row<M, R> extremes;
    private final Row<M, R> existentials;
    private final Row<M, R> constructors;

    RecipeTable(List<Recipe<M, R>> builtIn, List<Recipe<M, R>> added) {
        List<Recipe<M, R>> all = new ArrayList<>(builtIn);
        all.addAll(added);
        arrows = new Row<>(all, Type.Arrow.class);
        variables = new Row<>(all, Type.Var.class);
        bases = new Row<>(all, Type.Base.class);
        quantifiers = new Row<>(all, Type.Forall.class);
        extremes = new Row<>(all, Type.Extreme.class);
        existentials = new Row<>(all, Type.Ex.class);
        constructors = new Row<>(all, Type.Con.class);
    }

    /** The result of a random recipe that the case's style keeps, or null if none was found to apply. */
    @Nullable
    R build(M premises, Maker maker, Worklist context, Type type, int size) {
        Row<M, R> row = rowFor(type);
        for (int tries = row.slots.length == 0 ? 0 : TRIES; tries > 0; tries--) {
            int roll = maker.dice().below(8 * row.slots.length);
            int index = row.slots[roll >>> 3];
            if ((roll & 7) < maker.weights().keptOfEight(row.salts[index])) {
                R result = row.recipes.get(index).build(premises, context, type, size);
                if (result != null) {
                    return result;
                }
            }
        }
        return null;
    }

    private Row<M, R> rowFor(Type type) {
        if (type instanceof Type.Arrow) {
            return arrows;
        }
        if (type instanceof Type.Var) {
            return variables;
        }
        if (type instanceof Type.Base) {
            return bases;
        }
        if (type instanceof Type.Forall) {
            return quantifiers;
        }
        if (type instanceof Type.Extreme) {
            return extremes;
        }
        return type instanceof Type.Ex ? existentials : constructors;
    }
}
