package dev.lemmacheck.generators;

import static dev.lemmacheck.generators.Direction.DOWN;
import static dev.lemmacheck.generators.Direction.UP;
import static dev.lemmacheck.generators.Profile.Rule.FORALL_RIGHT;
import static dev.lemmacheck.syntax.Language.Form.BOUNDS;
import static dev.lemmacheck.syntax.Language.Form.TOP_AND_BOT;
import static dev.lemmacheck.syntax.Type.Extreme.BOT;
import static dev.lemmacheck.syntax.Type.Extreme.TOP;

import dev.lemmacheck.generators.structure.Scopes;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The subtyping rules, read upward (from a type to a supertype) and downward. The size of a recipe says how
 * many more times the type may grow.
 */
final class SubtypingRecipes {
    static final int GROWTH = 3;

    /** Where promotion stops. Bounds can double a type at each step, or unfold for ever if they are monotypes. */
    private static final int LEAST_GROWTH = -4;

    private SubtypingRecipes() {}

    /** A supertype or a subtype, which may be the type itself. */
    static Type related(Maker maker, Worklist context, Type type, Direction direction, int growth) {
        if (maker.slips(1)) {
            return Subtypes.unrelated(maker, context, type, direction);
        }
        RecipeTable<Maker, Type> recipes = direction == UP ? maker.profile().supertypes : maker.profile().subtypes;
        Type result = recipes.build(maker, maker, context, type, growth);
        return result == null ? type : result;
    }

    static List<Recipe<Maker, Type>> upward(Language language, Set<Profile.Rule> rules) {
        List<Recipe<Maker, Type>> recipes = structural(UP);
        if (language.has(TOP_AND_BOT)) {
            // A <: Top
            recipes.add(Recipe.of("Top", 1, Type.class, (maker, context, type, growth) -> TOP));
            // Bot <: A
            recipes.add(Recipe.of(
                    "Bot",
                    6,
                    Type.Extreme.class,
                    (maker, context, type, growth) ->
                            type == BOT ? maker.type(context, maker.dice().upTo(growth + 1)) : TOP));
        }
        recipes.add(Recipe.of("VarTrans", 12, Type.Var.class, SubtypingRecipes::promote));
        recipes.add(Recipe.of("ForallL", 12, Type.Forall.class, SubtypingRecipes::instantiate));
        if (rules.contains(FORALL_RIGHT)) {
            recipes.add(Recipe.of("ForallR", 7, Type.Forall.class, SubtypingRecipes::quantifyRight));
            recipes.add(Recipe.of("ForallR", 1, Type.class, SubtypingRecipes::quantifyRight));
        }
        return recipes;
    }

    static List<Recipe<Maker, Type>> downward(Language language, Set<Profile.Rule> rules) {
        List<Recipe<Maker, Type>> recipes = structural(DOWN);
        if (language.has(TOP_AND_BOT)) {
            // A <: Top
            recipes.add(Recipe.of(
                    "Top",
                    6,
                    Type.Extreme.class,
                    (maker, context, type, growth) ->
                            type == TOP ? maker.type(context, maker.dice().upTo(growth + 1)) : BOT));
            // Bot <: A
            recipes.add(Recipe.of("Bot", 1, Type.class, (maker, context, type, growth) -> BOT));
        }
        if (language.has(BOUNDS)) {
            recipes.add(Recipe.of(
                    "VarTrans",
                    8,
                    Type.class,
                    (maker, context, type, growth) -> Subtypes.variableBelow(maker, context, type)));
        }
        recipes.add(Recipe.of("ForallL", 6, Type.Arrow.class, SubtypingRecipes::generalise));
        recipes.add(
                Recipe.of("ForallL", rules.contains(FORALL_RIGHT) ? 2 : 1, Type.class, SubtypingRecipes::generalise));
        return recipes;
    }

    /** The rules that read the same in both directions. */
    private static List<Recipe<Maker, Type>> structural(Direction direction) {
        return new ArrayList<>(List.of(
                // 1 <: 1 and a <: a
                Recipe.of("Unit", 12, Type.Base.class, (maker, context, type, growth) -> type),
                Recipe.of("Var", 10, Type.Var.class, (maker, context, type, growth) -> type),
                Recipe.of("ExVar", 10, Type.Ex.class, (maker, context, type, growth) -> type),
                Recipe.of("Extreme", 4, Type.Extreme.class, (maker, context, type, growth) -> type),
                // A1 -> A2 <: B1 -> B2  if  B1 <: A1 and A2 <: B2
                Recipe.of(
                        "Arrow",
                        12,
                        Type.Arrow.class,
                        (maker, context, type, growth) -> new Type.Arrow(
                                related(maker, context, type.from(), direction.reversed(), growth),
                                related(maker, context, type.to(), direction, growth))),
                Recipe.of(
                        "Forall",
                        12,
                        Type.Forall.class,
                        (maker, context, type, growth) -> underQuantifier(maker, context, type, direction, growth)),
                Recipe.of(
                        "Con",
                        12,
                        Type.Con.class,
                        (maker, context, type, growth) -> underConstructor(maker, context, type, direction, growth))));
    }

    // a <: C  if  a has the bound B and B <: C
    private static @Nullable Type promote(Maker maker, Worklist context, Type.Var variable, int growth) {
        Type bound = Scopes.bound(context, variable);
        return bound == TOP || growth < LEAST_GROWTH ? null : related(maker, context, bound, UP, growth - 1);
    }

    // forall (a <: B). A <: C  if  t <: B and [t/a]A <: C, where C is no forall unless there is a right rule
    private static @Nullable Type instantiate(Maker maker, Worklist context, Type.Forall forall, int growth) {
        Type instance = Instances.of(maker, context, forall.bound());
        if (instance == null) {
            return null;
        }
        Type opened = forall.open(instance);
        if (maker.profile().has(FORALL_RIGHT) || maker.slips(6)) {
            return related(maker, context, opened, UP, growth - 1);
        }
        Type result = opened instanceof Type.Forall inner
                ? instantiate(maker, context, inner, growth)
                : related(maker, context, opened, UP, growth - 1);
        return result instanceof Type.Forall ? null : result;
    }

    // The same rule, from C to the quantified type.
    private static @Nullable Type generalise(Maker maker, Worklist context, Type type, int growth) {
        if (growth <= 0 || (type instanceof Type.Forall && !maker.profile().has(FORALL_RIGHT) && !maker.slips(12))) {
            return null;
        }
        Type below = related(maker, context, type, DOWN, growth - 1);
        Type general = Abstraction.generalise(maker, context, below);
        return general == null ? below : general;
    }

    // A <: forall b. B  if  A <: B under b
    private static @Nullable Type quantifyRight(Maker maker, Worklist context, Type type, int growth) {
        if (growth <= 0) {
            return null;
        }
        Name name = maker.typeName();
        Type body = related(maker, context.push(new Declaration.TypeVar(name, TOP)), type, UP, growth - 1);
        return maker.vocabulary().allowsQuantifier(name, body) ? new Type.Forall(name, TOP, body) : null;
    }

    // forall (a <: B1). A1 <: forall (a <: B2). A2  if  B1 and B2 are equivalent and A1 <: A2 under ~a <: B2.
    // With a right rule, this is that rule and then the left one, and the variable is a monotype.
    private static @Nullable Type underQuantifier(
            Maker maker, Worklist context, Type.Forall given, Direction direction, int growth) {
        Type.Forall forall = context.rigid(given.variable()) == null ? given : Abstraction.renamed(maker, given);
        Name name = forall.variable();
        Type bound = otherBound(maker, context, forall.bound());
        boolean rightRule = maker.profile().has(FORALL_RIGHT);
        Declaration variable = opened(maker, name, maker.dice().oneIn(2) ? bound : forall.bound());
        for (int tries = 0; tries < 2; tries++) {
            Type body = related(maker, context.push(variable), forall.body(), direction, growth);
            boolean used = Types.mentions(body, new Type.Var(name));
            if (!used && rightRule && maker.dice().below(4) > 0) {
                return body;
            }
            if (used || maker.has(Language.Form.UNUSED_QUANTIFIERS)) {
                return new Type.Forall(name, bound, body);
            }
        }
        return new Type.Forall(name, bound, forall.body());
    }

    /** The bound of the second of two quantifiers that are compared. */
    static Type otherBound(Maker maker, Worklist context, Type bound) {
        if (!maker.has(BOUNDS)) {
            return TOP;
        }
        return maker.slips(4) ? Subtypes.inequivalent(maker, context, bound) : maker.equivalent(context, bound);
    }

    /** The variable under which the bodies of two quantifiers are compared. */
    static Declaration opened(Maker maker, Name name, Type bound) {
        return maker.profile().has(FORALL_RIGHT)
                ? new Declaration.TypeVar(name, bound)
                : new Declaration.SubVar(name, bound);
    }

    private static Type underConstructor(Maker maker, Worklist context, Type.Con con, Direction direction, int growth) {
        if (!maker.profile().isCovariant(con.name()) && !maker.slips(8)) {
            return con;
        }
        List<Type> arguments = new ArrayList<>();
        con.arguments().forEach(argument -> arguments.add(related(maker, context, argument, direction, growth)));
        if (maker.slips(4)) {
            Collections.reverse(arguments);
        }
        return new Type.Con(con.name(), arguments);
    }
}
