package dev.lemmacheck.generators.structure;

import dev.lemmacheck.syntax.Parts;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/** The immediate parts of types and terms, with no regard for binders. */
@API(status = API.Status.INTERNAL)
public final class Children {
    private Children() {}

    public static List<Type> of(Type type) {
        if (type instanceof Type.Arrow arrow) {
            return List.of(arrow.from(), arrow.to());
        }
        if (type instanceof Type.Forall forall) {
            return List.of(forall.bound(), forall.body());
        }
        return type instanceof Type.Con con ? con.arguments() : List.of();
    }

    public static List<Term> of(Term term) {
        List<Term> children = new ArrayList<>();
        Parts.forEachSubterm(term, children::add);
        return children;
    }

    /** The constructor with its arguments changed, from left to right. */
    public static Type.Con map(Type.Con con, UnaryOperator<Type> change) {
        List<Type> arguments = new ArrayList<>(con.arguments());
        arguments.replaceAll(change);
        return new Type.Con(con.name(), arguments);
    }
}
