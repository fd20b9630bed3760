package dev.lemmacheck.declarative.targets;

import static dev.lemmacheck.syntax.Type.Extreme.TOP;

import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/**
 * The typing rules that the explicitly typed targets share. They do no search: a term has at most one least
 * type. A subclass says which types exist, and when one type may stand for another.
 */
@API(status = API.Status.INTERNAL)
public abstract sealed class Target permits SystemF, KernelFsub {
    private final String name;

    Target(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    /** Whether a term of type {@code actual} also has the type {@code expected}. */
    public abstract boolean fits(Worklist context, Type actual, Type expected);

    abstract boolean hasTop();

    abstract boolean hasBounds();

    /** Refuses an argument that the quantifier may not be instantiated with. */
    abstract void instantiable(Worklist context, Type.Forall forall, Type argument);

    /**
     * The least type of a term.
     *
     * @throws IllTyped if it has none, or if the context is not one of this target
     */
    public Type typeOf(Worklist context, TargetTerm term) {
        for (Worklist at = context; !at.isEmpty(); at = at.rest()) {
            if (at.last() instanceof Declaration.Binding binding) {
                wellFormed(at.rest(), binding.type());
            } else if (at.last() instanceof Declaration.TypeVar variable) {
                declare(at.rest(), variable.name(), variable.bound());
            } else {
                throw new IllTyped("the context declares more than type variables and term variables");
            }
        }
        return infer(context, term);
    }

    /** The type itself or, for a variable with a bound, the nearest bound that is no such variable. */
    public Type expose(Worklist context, Type type) {
        Declaration.Rigid declared = type instanceof Type.Var var ? context.rigid(var.name()) : null;
        return declared == null || declared.bound() == TOP ? type : expose(context, declared.bound());
    }

    /** A name that no longer context gets from here, and that no reader or generator makes. */
    static Name nameBeyond(Worklist context, Name like) {
        return new Name(like.text(), Integer.MIN_VALUE + context.length());
    }

    private Type infer(Worklist context, TargetTerm term) {
        if (term instanceof TargetTerm.Var var) {
            Type type = context.typeOf(var.name());
            if (type == null) {
                throw new IllTyped("a term variable is unbound");
            }
            return type;
        }
        if (term instanceof TargetTerm.Lam lam) {
            Worklist inner = context.push(new Declaration.Binding(lam.parameter(), wellFormed(context, lam.type())));
            return new Type.Arrow(lam.type(), infer(inner, lam.body()));
        }
        if (term instanceof TargetTerm.App app) {
            return apply(context, app.function(), infer(context, app.argument()));
        }
        if (term instanceof TargetTerm.TLam written) {
            TargetTerm.TLam lam = written.apartFrom(context);
            Worklist inner = declare(context, lam.variable(), lam.bound());
            return new Type.Forall(lam.variable(), lam.bound(), infer(inner, lam.body()));
        }
        if (term instanceof TargetTerm.TApp app) {
            return instantiate(context, infer(context, app.term()), wellFormed(context, app.argument()));
        }
        if (term instanceof TargetTerm.Ascribe ascribe) {
            expect(context, infer(context, ascribe.term()), wellFormed(context, ascribe.type()));
            return ascribe.type();
        }
        if (term instanceof TargetTerm.Let let) {
            return infer(context.push(new Declaration.Binding(let.name(), infer(context, let.value()))), let.body());
        }
        if (term instanceof TargetTerm.Pair pair) {
            return new Type.Con(Type.Con.PAIR, List.of(infer(context, pair.first()), infer(context, pair.second())));
        }
        if (term instanceof TargetTerm.Lift lift) {
            return lift(context, lift);
        }
        return term instanceof TargetTerm.Literal literal ? literal.value().type() : wellFormed(context, TOP);
    }

    private Type apply(Worklist context, TargetTerm function, Type argument) {
        Type type = infer(context, function);
        if (!(expose(context, type) instanceof Type.Arrow arrow)) {
            throw new IllTyped("a term of type %s is applied to a term", type);
        }
        expect(context, argument, arrow.from());
        return arrow.to();
    }

    private Type instantiate(Worklist context, Type type, Type argument) {
        if (!(expose(context, type) instanceof Type.Forall forall)) {
            throw new IllTyped("a term of type %s is applied to a type", type);
        }
        instantiable(context, forall, argument);
        return forall.open(argument);
    }

    private Type lift(Worklist context, TargetTerm.Lift lift) {
        Type type = infer(context, lift.operand());
        if (!(expose(context, type) instanceof Type.Con con)
                || !con.name().equals(lift.constructor())
                || con.arguments().size() != lift.functions().size()) {
            throw new IllTyped("a term of type %s is mapped over as another constructor", type);
        }
        List<Type> results = new ArrayList<>();
        for (Type argument : con.arguments()) {
            results.add(apply(context, lift.functions().get(results.size()), argument));
        }
        return new Type.Con(con.name(), results);
    }

    private void expect(Worklist context, Type actual, Type expected) {
        if (!fits(context, actual, expected)) {
            throw new IllTyped("a term of type %s stands where %s is expected", actual, expected);
        }
    }

    private Worklist declare(Worklist context, Name variable, Type bound) {
        if (bound != TOP) {
            if (!hasBounds()) {
                throw new IllTyped("a variable has the bound %s", bound);
            }
            wellFormed(context, bound);
        }
        return context.push(new Declaration.TypeVar(variable, bound));
    }

    private Type wellFormed(Worklist context, Type type) {
        if (type instanceof Type.Arrow arrow) {
            wellFormed(context, arrow.from());
            wellFormed(context, arrow.to());
        } else if (type instanceof Type.Forall forall) {
            wellFormed(declare(context, forall.variable(), forall.bound()), forall.body());
        } else if (type instanceof Type.Con con) {
            con.arguments().forEach(argument -> wellFormed(context, argument));
        } else if (type instanceof Type.Var var) {
            if (context.rigid(var.name()) == null) {
                throw new IllTyped("the type variable %s is unbound", type);
            }
        } else if (!(type instanceof Type.Base || (type == TOP && hasTop()))) {
            throw new IllTyped("%s is no type of " + name, type);
        }
        return type;
    }
}
