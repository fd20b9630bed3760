package dev.lemmacheck.declarative.targets.bounded;

import dev.lemmacheck.declarative.targets.Elaboration;
import dev.lemmacheck.declarative.targets.Images;
import dev.lemmacheck.declarative.targets.Node;
import dev.lemmacheck.declarative.targets.SystemF;
import dev.lemmacheck.declarative.targets.TargetTerm;
import dev.lemmacheck.declarative.targets.Translation;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Type;
import org.apiguardian.api.API;

/**
 * The elaboration of Theorem 3.7. The paper gives the translation of types and contexts, and leaves the terms to
 * its extended version; these are the terms that the translation calls for.
 */
@API(status = API.Status.INTERNAL)
public final class BoundedElaboration {
    private BoundedElaboration() {}

    public static Elaboration intoSystemF() {
        return Elaboration.into(new SystemF(), Translation.COERCIVE)
                .with("<=Unit", Images::identity)
                .with("<=Top", node -> node.coercion(v -> TargetTerm.Literal.UNIT))
                .with("<=Bot", Images::absurd)
                .with("<=Var", Images::identity)
                .with("<=VarTrans", BoundedElaboration::throughBound)
                .with("<=->", Images::arrow)
                .with("<=ForallL", BoundedElaboration::instantiation)
                .with("<=Forall", BoundedElaboration::quantifiers)
                .with("=>Var", Images::atom)
                .with("=>Unit", Images::atom)
                .with("=>Anno", Node::body)
                .with("=>LamMono", Images::lambda)
                .with("=>TLam", Images::typeLambda)
                .with("=>App", node -> Images.coerced(node).applyTo(node.premise(2)))
                .with("=>TApp", Images::coerced)
                .with("<=Sub", Images::coerced)
                .with("<=Lam", Images::lambda)
                .with("<=LamTop", BoundedElaboration::forgottenLambda)
                .with("|>Bot", Images::absurd)
                .with("|>->", Images::identity)
                .with("|>Forall", BoundedElaboration::instantiation)
                .with("|>Var", BoundedElaboration::throughBound)
                .with("@@Bot", Images::identity)
                .with("@@Forall", BoundedElaboration::typeApplication)
                .with("@@Var", BoundedElaboration::throughBound)
                .with("*->", Images::application);
    }

    // \(v : a). E0 (c_a v)
    private static TargetTerm throughBound(Node node) {
        TargetTerm evidence =
                node.evidence(node.as(Type.Var.class, node.source()).name());
        return node.coercion(v -> node.premise(0).applyTo(evidence.applyTo(v)));
    }

    // \(v : |forall (a <: B). A|). E1 (v @t E0)
    private static TargetTerm instantiation(Node node) {
        return node.coercion(
                v -> node.premise(1).applyTo(v.at(node.type(node.guess())).applyTo(node.premise(0))));
    }

    // \(v : |forall (a <: B). A|). v @|C| E0
    private static TargetTerm typeApplication(Node node) {
        return node.coercion(v -> v.at(node.type(node.typeArgument())).applyTo(node.premise(0)));
    }

    // \(v : |forall (a <: B1). A1|). /\a. \(c_a : a -> |B2|). E2 (v @a (\(x : a). E1 (c_a x)))
    private static TargetTerm quantifiers(Node node) {
        Declaration.Rigid declared = node.declared(Declaration.Rigid.class);
        Type.Var variable = new Type.Var(declared.name());
        TargetTerm widen = node.premise(
                node.as(Type.Forall.class, node.result()).bound(),
                node.as(Type.Forall.class, node.source()).bound());
        TargetTerm evidence = node.function(
                variable, x -> widen.applyTo(node.evidence(declared.name()).applyTo(x)));
        return node.coercion(v ->
                node.abstraction(declared, node.body().applyTo(v.at(variable).applyTo(evidence))));
    }

    // (\(v : |Bot -> Top|). ()) (\(x : |Bot|). E0)
    private static TargetTerm forgottenLambda(Node node) {
        Type greatestFunction = new Type.Arrow(Type.Extreme.BOT, Type.Extreme.TOP);
        return node.function(greatestFunction, v -> TargetTerm.Literal.UNIT).applyTo(Images.lambda(node));
    }
}
