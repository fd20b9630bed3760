package dev.lemmacheck.declarative.targets;

import static dev.lemmacheck.syntax.Type.Extreme.TOP;

import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import org.apiguardian.api.API;

/** Kernel F&lt;:, in which two quantifiers are compared only when they have the same bound. It has no {@code Bot}. */
@API(status = API.Status.INTERNAL)
public final class KernelFsub extends Target {
    private final boolean bounds;

    private KernelFsub(String name, boolean bounds) {
        super(name);
        this.bounds = bounds;
    }

    public static KernelFsub withBounds() {
        return new KernelFsub("kernel F<:", true);
    }

    /** The subset in which every bound is {@code Top}. */
    public static KernelFsub withoutBounds() {
        return new KernelFsub("F<: without bounds", false);
    }

    @Override
    public boolean fits(Worklist context, Type actual, Type expected) {
        // A1 -> A2 <: B1 -> B2   if B1 <: A1, A2 <: B2
        if (actual instanceof Type.Arrow left && expected instanceof Type.Arrow right) {
            return fits(context, right.from(), left.from()) && fits(context, left.to(), right.to());
        }
        // forall (a <: B). A1 <: forall (a <: B). A2   if under a <: B, A1 <: A2
        if (actual instanceof Type.Forall left && expected instanceof Type.Forall right) {
            Type.Var fresh = new Type.Var(nameBeyond(context, left.variable()));
            Worklist inner = context.push(new Declaration.TypeVar(fresh.name(), left.bound()));
            return Alpha.equal(left.bound(), right.bound()) && fits(inner, left.open(fresh), right.open(fresh));
        }
        // A <: Top, and A <: A
        if (expected == TOP || Alpha.equal(actual, expected)) {
            return true;
        }
        // a <: C   if a has bound B, B <: C
        Declaration.Rigid declared = actual instanceof Type.Var var ? context.rigid(var.name()) : null;
        return declared != null && fits(context, declared.bound(), expected);
    }

    @Override
    boolean hasTop() {
        return true;
    }

    @Override
    boolean hasBounds() {
        return bounds;
    }

    @Override
    void instantiable(Worklist context, Type.Forall forall, Type argument) {
        if (!fits(context, argument, forall.bound())) {
            throw new IllTyped("the type argument %s is not below the bound %s", argument, forall.bound());
        }
    }
}
