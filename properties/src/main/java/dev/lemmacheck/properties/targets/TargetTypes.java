package dev.lemmacheck.properties.targets;

import static dev.lemmacheck.syntax.Type.Extreme.TOP;

import dev.lemmacheck.declarative.targets.Target;
import dev.lemmacheck.declarative.targets.TypeAssignment;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Claim;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Language.Form;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import dev.lemmacheck.syntax.WellFormed;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;

/** Random types of a target that are also types of the calculus compared with it. */
final class TargetTypes {
    private final Language language;
    private final Target target;
    private final Dice dice;
    private int names;

    TargetTypes(Language language, Target target, Dice dice) {
        this.language = language;
        this.target = target;
        this.dice = dice;
    }

    Name fresh(String text) {
        return new Name(text, ++names);
    }

    Type type(Worklist scope, int size) {
        if (size <= 1) {
            return hasTop() && dice.oneIn(5) ? TOP : leaf(scope);
        }
        if (dice.oneIn(3)) {
            Declaration.TypeVar variable = variable(scope, size / 2);
            Type body = type(scope.push(variable), size - 1);
            Type.Var use = new Type.Var(variable.name());
            boolean enough = Types.mentions(body, use) || (language.has(Form.UNUSED_QUANTIFIERS) && dice.oneIn(3));
            return new Type.Forall(variable.name(), variable.bound(), enough ? body : new Type.Arrow(use, body));
        }
        int left = 1 + dice.below(size - 1);
        return new Type.Arrow(type(scope, left), type(scope, size - 1 - left));
    }

    Declaration.TypeVar variable(Worklist scope, int boundSize) {
        return new Declaration.TypeVar(fresh("a"), hasBounds() && dice.oneIn(2) ? type(scope, boundSize) : TOP);
    }

    /** A type that the quantifier may be instantiated with. */
    Type argument(Worklist scope, Type.Forall forall) {
        return isPredicative() ? monotype(scope, 1 + dice.below(3)) : subtype(scope, forall.bound());
    }

    Type supertype(Worklist scope, Type type) {
        if (!hasTop()) {
            return type;
        }
        if (type instanceof Type.Var var && dice.oneIn(2)) {
            return supertype(
                    scope, Objects.requireNonNull(scope.rigid(var.name())).bound());
        }
        return dice.oneIn(6) ? TOP : within(scope, type, this::subtype, this::supertype);
    }

    Type subtype(Worklist scope, Type type) {
        if (!hasTop()) {
            return type;
        }
        if (type == TOP) {
            return type(scope, 1 + dice.below(4));
        }
        List<Type> below = variables(scope).stream()
                .filter(variable -> target.fits(scope, variable, type))
                .toList();
        return !below.isEmpty() && dice.oneIn(2)
                ? dice.pick(below)
                : within(scope, type, this::supertype, this::subtype);
    }

    /** The type with its contravariant part changed one way, and its covariant part the other. */
    private Type within(
            Worklist scope,
            Type type,
            BiFunction<Worklist, Type, Type> against,
            BiFunction<Worklist, Type, Type> along) {
        if (type instanceof Type.Arrow arrow) {
            return new Type.Arrow(against.apply(scope, arrow.from()), along.apply(scope, arrow.to()));
        }
        if (type instanceof Type.Forall forall) {
            Type.Var variable = new Type.Var(fresh("a"));
            Worklist inner = scope.push(new Declaration.TypeVar(variable.name(), forall.bound()));
            Type body = along.apply(inner, forall.open(variable));
            return Types.mentions(body, variable) ? new Type.Forall(variable.name(), forall.bound(), body) : type;
        }
        return type;
    }

    /** A quantified type and an argument at which it is {@code instance}, if this try finds them. */
    Optional<Claim.TypeApplies> abstraction(Worklist scope, Type instance) {
        Type part = part(instance);
        boolean inScope = Types.freeRigid(instance).containsAll(Types.freeRigid(part));
        if (!inScope || (isPredicative() && !isMonotype(part))) {
            return Optional.empty();
        }
        Type.Var variable = new Type.Var(fresh("a"));
        Type body = hide(instance, part, variable);
        Type.Forall forall = new Type.Forall(variable.name(), hasBounds() ? supertype(scope, part) : TOP, body);
        return WellFormed.is(scope, forall, language) && Alpha.equal(forall.open(part), instance)
                ? Optional.of(new Claim.TypeApplies(forall, part, instance))
                : Optional.empty();
    }

    private Type part(Type type) {
        if (type instanceof Type.Arrow arrow && !dice.oneIn(4)) {
            return part(dice.oneIn(2) ? arrow.from() : arrow.to());
        }
        return type instanceof Type.Forall forall && !dice.oneIn(3) ? part(forall.body()) : type;
    }

    /** Puts the variable in place of most copies of the part. */
    private Type hide(Type type, Type part, Type.Var variable) {
        if (Alpha.equal(type, part) && !dice.oneIn(5)) {
            return variable;
        }
        if (type instanceof Type.Arrow arrow) {
            return new Type.Arrow(hide(arrow.from(), part, variable), hide(arrow.to(), part, variable));
        }
        return type instanceof Type.Forall forall
                ? new Type.Forall(
                        forall.variable(),
                        hasBounds() ? hide(forall.bound(), part, variable) : TOP,
                        hide(forall.body(), part, variable))
                : type;
    }

    Type monotype(Worklist scope, int size) {
        if (size <= 1) {
            return leaf(scope);
        }
        int left = 1 + dice.below(size - 1);
        return new Type.Arrow(monotype(scope, left), monotype(scope, size - 1 - left));
    }

    private Type leaf(Worklist scope) {
        List<Type> variables = variables(scope);
        if (variables.isEmpty() || dice.oneIn(3)) {
            return Type.Base.UNIT;
        }
        return dice.oneIn(3) ? variables.get(variables.size() - 1) : dice.pick(variables);
    }

    private static List<Type> variables(Worklist scope) {
        return scope.entries().stream()
                .filter(Declaration.TypeVar.class::isInstance)
                .<Type>map(entry -> new Type.Var(((Declaration) entry).name()))
                .toList();
    }

    private static boolean isMonotype(Type type) {
        return type instanceof Type.Arrow arrow
                ? isMonotype(arrow.from()) && isMonotype(arrow.to())
                : !(type instanceof Type.Forall);
    }

    private boolean hasTop() {
        return language.has(Form.TOP_AND_BOT);
    }

    private boolean hasBounds() {
        return language.has(Form.BOUNDS);
    }

    private boolean isPredicative() {
        return target instanceof TypeAssignment;
    }
}
