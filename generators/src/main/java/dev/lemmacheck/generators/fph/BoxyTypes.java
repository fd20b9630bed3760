package dev.lemmacheck.generators.fph;

import dev.lemmacheck.declarative.fph.Boxes;
import dev.lemmacheck.declarative.fph.Sort;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.syntax.Type;
import java.util.List;
import org.apiguardian.api.API;

/** Boxy types in cases. The notation has no boxes, so a lemma about them reads {@code Box A} as one. */
@API(status = API.Status.INTERNAL)
public final class BoxyTypes {
    private static final String WRITTEN = "Box";

    private BoxyTypes() {}

    public static Type read(Type written) {
        Type inner = Boxes.map(written, BoxyTypes::read);
        return inner instanceof Type.Con con
                        && con.name().equals(WRITTEN)
                        && con.arguments().size() == 1
                ? Boxes.box(con.arguments().get(0))
                : inner;
    }

    static Type written(Type boxy) {
        return Boxes.isBox(boxy) ? new Type.Con(WRITTEN, Boxes.children(boxy)) : Boxes.map(boxy, BoxyTypes::written);
    }

    /** Whether it is a Damas-Milner type. */
    public static boolean isScheme(Type type) {
        return type instanceof Type.Forall forall ? isScheme(forall.body()) : Sort.TAU.has(type);
    }

    /** The type with some of its boxes moved inwards or dropped, as protected unboxing allows. */
    static Type loosened(Dice dice, Type type) {
        if (!Boxes.isBox(type)) {
            return Boxes.map(type, part -> loosened(dice, part));
        }
        Type pushed = Boxes.pushed(type);
        return Boxes.isBox(pushed) || dice.oneIn(3) ? type : loosened(dice, pushed);
    }

    /** The type with boxes around some of its parts. No variable that it binds gets into one. */
    static Type boxed(Dice dice, Type type) {
        List<Type> parts = Polytypes.parts(type);
        return Polytypes.rewritten(type, part -> parts.contains(part) && dice.oneIn(2) ? Boxes.box(part) : part);
    }
}
