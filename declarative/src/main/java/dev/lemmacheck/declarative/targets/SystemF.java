package dev.lemmacheck.declarative.targets;

import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import org.apiguardian.api.API;

/** System F: no subtyping, no {@code Top} and no bounds. */
@API(status = API.Status.INTERNAL)
public sealed class SystemF extends Target permits TypeAssignment {
    public SystemF() {
        this("System F");
    }

    SystemF(String name) {
        super(name);
    }

    @Override
    public final boolean fits(Worklist context, Type actual, Type expected) {
        return Alpha.equal(actual, expected);
    }

    @Override
    final boolean hasTop() {
        return false;
    }

    @Override
    final boolean hasBounds() {
        return false;
    }

    @Override
    void instantiable(Worklist context, Type.Forall forall, Type argument) {
        // Impredicative: any type will do.
    }
}
