package dev.lemmacheck.generators;

import static dev.lemmacheck.generators.Profile.Rule.FORALL_RIGHT;
import static dev.lemmacheck.syntax.Language.Form.BOUNDS;
import static dev.lemmacheck.syntax.Language.Form.TOP_AND_BOT;
import static dev.lemmacheck.syntax.Type.Extreme.BOT;
import static dev.lemmacheck.syntax.Type.Extreme.TOP;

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

    static Type related(Maker maker, Worklist context, Type type, boolean up, int growth) {
        if (maker.slips(1)) {
            return unrelated(maker, context, type, up);
        }
        Cookbook<Maker, Type> recipes = up ? maker.profile().supertypes : maker.profile().subtypes;
        Type result = recipes.cook(maker, maker, context, type, growth);
        return result == null ? type : result;
    }

    /** A type on the wrong side of the given one, or a different leaf. */
    static Type unrelated(Maker maker, Worklist context, Type type, boolean up) {
        for (int tries = 0; tries < 3; tries++) {
            Type other =
                    maker.dice().oneIn(3) ? related(maker, context, type, !up, 1) : RandomTypes.leaf(maker, context);
            if (!Instances.evidentlyBelow(context, up ? type : other, up ? other : type)) {
                return other;
            }
        }
        return new Type.Arrow(RandomTypes.leaf(maker, context), type);
    }

    static List<Recipe<Maker, Type>> upward(Language language, Set<Profile.Rule> rules) {
        List<Recipe<Maker, Type>> recipes = structural(true);
        if (language.has(TOP_AND_BOT)) {
            // A <: Top
            recipes.add(Recipe.of("Top", 1, Type.class, (maker, context, type, growth) -> TOP));
            // Bot <: A
            recipes.add(Recipe.of(
                    "Bot",
                    6,
                    Type.Extreme.class,
                    (maker, context, type, growth) -> type == BOT ? maker.type(context, maker.upTo(growth + 1)) : TOP));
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
        List<Recipe<Maker, Type>> recipes = structural(false);
        if (language.has(TOP_AND_BOT)) {
            // A <: Top
            recipes.add(Recipe.of(
                    "Top",
                    6,
                    Type.Extreme.class,
                    (maker, context, type, growth) -> type == TOP ? maker.type(context, maker.upTo(growth + 1)) : BOT));
            // Bot <: A
            recipes.add(Recipe.of("Bot", 1, Type.class, (maker, context, type, growth) -> BOT));
        }
        if (language.has(BOUNDS)) {
            recipes.add(Recipe.of(
                    "VarTrans",
                    8,
                    Type.class,
                    (maker, context, type, growth) -> Instances.variableBelow(maker, context, type)));
        }
        recipes.add(Recipe.of("ForallL", 6, Type.Arrow.class, SubtypingRecipes::generalise));
        recipes.add(
                Recipe.of("ForallL", rules.contains(FORALL_RIGHT) ? 2 : 1, Type.class, SubtypingRecipes::generalise));
        return recipes;
    }

    /** The rules that read the same in both directions. */
    private static List<Recipe<Maker, Type>> structural(boolean up) {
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
                                related(maker, context, type.from(), !up, growth),
                                related(maker, context, type.to(), up, growth))),
                Recipe.of(
                        "Forall",
                        12,
                        Type.Forall.class,
                        (maker, context, type, growth) -> underQuantifier(maker, context, type, up, growth)),
                Recipe.of(
                        "Con",
                        12,
                        Type.Con.class,
                        (maker, context, type, growth) -> underConstructor(maker, context, type, up, growth))));
    }

    // a <: C  if  a has the bound B and B <: C
    private static @Nullable Type promote(Maker maker, Worklist context, Type.Var variable, int growth) {
        Type bound = Scopes.bound(context, variable);
        return bound == TOP || growth < LEAST_GROWTH ? null : related(maker, context, bound, true, growth - 1);
    }

    // forall (a <: B). A <: C  if  t <: B and [t/a]A <: C, where C is no forall unless there is a right rule
    private static @Nullable Type instantiate(Maker maker, Worklist context, Type.Forall forall, int growth) {
        Type instance = Instances.of(maker, context, forall.bound());
        if (instance == null) {
            return null;
        }
        Type opened = forall.open(instance);
        if (maker.profile().has(FORALL_RIGHT) || maker.slips(6)) {
            return related(maker, context, opened, true, growth - 1);
        }
        Type result = opened instanceof Type.Forall inner
                ? instantiate(maker, context, inner, growth)
                : related(maker, context, opened, true, growth - 1);
        return result instanceof Type.Forall ? null : result;
    }

    // The same rule, from C to the quantified type.
    private static @Nullable Type generalise(Maker maker, Worklist context, Type type, int growth) {
        if (growth <= 0 || (type instanceof Type.Forall && !maker.profile().has(FORALL_RIGHT) && !maker.slips(12))) {
            return null;
        }
        Type below = related(maker, context, type, false, growth - 1);
        Type general = Abstraction.generalise(maker, context, below);
        return general == null ? below : general;
    }

    // A <: forall b. B  if  A <: B under b
    private static @Nullable Type quantifyRight(Maker maker, Worklist context, Type type, int growth) {
        if (growth <= 0) {
            return null;
        }
        Name name = maker.typeName();
        Type body = related(maker, context.push(new Declaration.TypeVar(name, TOP)), type, true, growth - 1);
        return RandomTypes.allows(maker, name, body) ? new Type.Forall(name, TOP, body) : null;
    }

    // forall (a <: B1). A1 <: forall (a <: B2). A2  if  B1 and B2 are equivalent and A1 <: A2 under ~a <: B2.
    // With a right rule, this is that rule and then the left one, and the variable is a monotype.
    private static @Nullable Type underQuantifier(
            Maker maker, Worklist context, Type.Forall given, boolean up, int growth) {
        Type.Forall forall = context.rigid(given.variable()) == null ? given : Abstraction.renamed(maker, given);
        Name name = forall.variable();
        Type bound = otherBound(maker, context, forall.bound());
        boolean rightRule = maker.profile().has(FORALL_RIGHT);
        Declaration variable = opened(maker, name, maker.dice().oneIn(2) ? bound : forall.bound());
        for (int tries = 0; tries < 2; tries++) {
            Type body = related(maker, context.push(variable), forall.body(), up, growth);
            boolean used = Types.mentions(body, new Type.Var(name));
            if (!used && rightRule && maker.dice().below(4) > 0) {
                return body;
            }
            if (used || RandomTypes.allows(maker, name, body)) {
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
        return maker.slips(4) ? Instances.neighbour(maker, context, bound) : maker.equivalent(context, bound);
    }

    /** The variable under which the bodies of two quantifiers are compared. */
    static Declaration opened(Maker maker, Name name, Type bound) {
        return maker.profile().has(FORALL_RIGHT)
                ? new Declaration.TypeVar(name, bound)
                : new Declaration.SubVar(name, bound);
    }

    private static Type underConstructor(Maker maker, Worklist context, Type.Con con, boolean up, int growth) {
        if (!maker.profile().isCovariant(con.name()) && !maker.slips(8)) {
            return con;
        }
        List<Type> arguments = new ArrayList<>();
        con.arguments().forEach(argument -> arguments.add(related(maker, context, argument, up, growth)));
        if (maker.slips(4)) {
            Collections.reverse(arguments);
        }
        return new Type.Con(con.name(), arguments);
    }
}
