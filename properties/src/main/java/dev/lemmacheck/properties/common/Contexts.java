package dev.lemmacheck.properties.common;

import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import org.apiguardian.api.API;

/** Compares and trims declarative contexts, and prints under them. */
@API(status = API.Status.INTERNAL)
public final class Contexts {
    private Contexts() {}

    /** The context less its term variables. */
    public static Worklist typeVariables(Worklist context) {
        return only(context, Declaration.Rigid.class);
    }

    static Worklist only(Worklist context, Class<? extends Declaration> kind) {
        return Worklist.of(context.entries().stream().filter(kind::isInstance).toList());
    }

    /** Whether both declare the same names in the same order, with equal bounds and types. */
    public static boolean same(Worklist left, Worklist right) {
        if (left.isEmpty() || right.isEmpty()) {
            return left.isEmpty() && right.isEmpty();
        }
        return same(left.last(), right.last()) && same(left.rest(), right.rest());
    }

    /** The type, with its variables spelt as the context's printing spells them. */
    public static String print(Worklist context, Type type) {
        Printer printer = Printer.ascii();
        context.entries().forEach(printer::print);
        return printer.print(type);
    }

    static boolean same(Entry left, Entry right) {
        if (left instanceof Declaration.Binding a && right instanceof Declaration.Binding b) {
            return a.name().equals(b.name()) && Alpha.equal(a.type(), b.type());
        }
        return left instanceof Declaration.Rigid a
                && right instanceof Declaration.Rigid b
                && (a instanceof Declaration.SubVar) == (b instanceof Declaration.SubVar)
                && a.name().equals(b.name())
                && Alpha.equal(a.bound(), b.bound());
    }
}
