package dev.lemmacheck.declarative.targets;

import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** The images of the rules that several calculi have. {@code E0}, {@code E1} are the images of the premises. */
@API(status = API.Status.INTERNAL)
public final class Images {
    private Images() {}

    /** {@code \(v : |A|). v}. */
    public static TargetTerm identity(Node node) {
        return node.coercion(v -> v);
    }

    /** {@code \(v : forall a. a). v @|B|}. */
    public static TargetTerm absurd(Node node) {
        return node.coercion(v -> v.at(node.type(node.result())));
    }

    /** {@code \(f : |A1 -> A2|). \(x : |B1|). E1 (f (E0 x))}. */
    public static TargetTerm arrow(Node node) {
        Type domain = node.as(Type.Arrow.class, node.result()).from();
        return node.coercion(f -> node.function(
                domain, x -> node.premise(1).applyTo(f.applyTo(node.premise(0).applyTo(x)))));
    }

    /** {@code \(v : |forall a. A|). E0 (v @t)}. */
    public static TargetTerm instantiation(Node node) {
        return node.coercion(v -> node.premise(0).applyTo(v.at(node.type(node.guess()))));
    }

    /** {@code \(v : |forall a. A|). v @|B|}. */
    public static TargetTerm typeApplication(Node node) {
        return node.coercion(v -> v.at(node.type(node.typeArgument())));
    }

    /** {@code \(f : |A -> C|). f E0}. */
    public static TargetTerm application(Node node) {
        return node.coercion(f -> f.applyTo(node.premise(0)));
    }

    /** The variable or the literal itself. */
    public static TargetTerm atom(Node node) {
        return node.term() instanceof Term.Var var
                ? new TargetTerm.Var(var.name())
                : new TargetTerm.Literal(node.as(Term.Literal.class, node.term()));
    }

    /** {@code E1 E0}: a term, and a coercion from its type. */
    public static TargetTerm coerced(Node node) {
        TargetTerm term = node.premise(0);
        return node.premise(1).applyTo(term);
    }

    /** {@code \(x : |A|). E0}. */
    public static TargetTerm lambda(Node node) {
        Declaration.Binding parameter = node.declared(Declaration.Binding.class);
        return new TargetTerm.Lam(parameter.name(), node.type(parameter.type()), node.body());
    }

    /** {@code /\a. E0}. */
    public static TargetTerm typeLambda(Node node) {
        return node.abstraction(node.declared(Declaration.Rigid.class), node.body());
    }

    /** {@code \(v : |[A]|). mapList E0 v}, and likewise for a pair. */
    static TargetTerm covariant(Node node) {
        String constructor = node.as(Type.Con.class, node.source()).name();
        List<TargetTerm> parts =
                IntStream.range(0, node.premises()).mapToObj(node::premise).toList();
        return node.coercion(v -> new TargetTerm.Lift(constructor, parts, v));
    }

    /** {@code let x = E0 in E1}. */
    static TargetTerm let(Node node) {
        return new TargetTerm.Let(node.declared(Declaration.Binding.class).name(), node.premise(0), node.premise(1));
    }

    /** {@code (E0, E1)}. */
    static TargetTerm pair(Node node) {
        return new TargetTerm.Pair(node.premise(0), node.premise(1));
    }
}
