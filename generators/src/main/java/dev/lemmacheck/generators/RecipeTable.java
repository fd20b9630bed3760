package dev.lemmacheck.generators;

import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The recipes of one judgment, indexed by the form of the given type. */
final class RecipeTable<M, R> {
    private static final int TRIES = 12;
    private static final List<Class<? extends Type>> FORMS = List.of(
            Type.Arrow.class,
            Type.Var.class,
            Type.Base.class,
            Type.Forall.class,
            Type.Extreme.class,
            Type.Ex.class,
            Type.Con.class);

    /** For each form its recipes, each as many times as its weight. */
    private final List<List<Recipe<M, R>>> slots = new ArrayList<>();

    RecipeTable(List<Recipe<M, R>> recipes) {
        for (Class<? extends Type> form : FORMS) {
            List<Recipe<M, R>> fitting = new ArrayList<>();
            for (Recipe<M, R> recipe : recipes) {
                if (recipe.takes(form)) {
                    fitting.addAll(Collections.nCopies(recipe.weight(), recipe));
                }
            }
            slots.add(fitting);
        }
    }

    /** The result of a random recipe, or null if none was found to apply. */
    @Nullable
    R build(M premises, Maker maker, Worklist context, Type type, int size) {
        List<Recipe<M, R>> fitting = slots.get(formOf(type));
        for (int tries = fitting.isEmpty() ? 0 : TRIES; tries > 0; tries--) {
            int roll = maker.dice().below(8 * fitting.size());
            Recipe<M, R> recipe = fitting.get(roll >>> 3);
            R result = (roll & 7) < maker.weights().keptOfEight(recipe.salt())
                    ? recipe.build(premises, context, type, size)
                    : null;
            if (result != null) {
                return result;
            }
        }
        return null;
    }

    private static int formOf(Type type) {
        if (type instanceof Type.Arrow) {
            return 0;
        }
        if (type instanceof Type.Var) {
            return 1;
        }
        if (type instanceof Type.Base) {
            return 2;
        }
        if (type instanceof Type.Forall) {
            return 3;
        }
        return type instanceof Type.Extreme ? 4 : type instanceof Type.Ex ? 5 : 6;
    }
}
