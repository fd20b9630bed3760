package dev.lemmacheck.declarative.targets.dk;

import dev.lemmacheck.declarative.targets.Elaboration;
import dev.lemmacheck.declarative.targets.Images;
import dev.lemmacheck.declarative.targets.Node;
import dev.lemmacheck.declarative.targets.SystemF;
import dev.lemmacheck.declarative.targets.TargetTerm;
import dev.lemmacheck.declarative.targets.Translation;
import dev.lemmacheck.declarative.targets.TypeAssignment;
import dev.lemmacheck.syntax.Declaration;
import org.apiguardian.api.API;

/** The witness of Theorem 2: each subtyping becomes a coercion whose erasure is the identity, up to beta and eta. */
@API(status = API.Status.INTERNAL)
public final class DkElaboration {
    private DkElaboration() {}

    public static Elaboration intoTypeAssignment() {
        return Elaboration.into(new TypeAssignment(), Translation.PLAIN)
                .with("<=Var", Images::identity)
                .with("<=Unit", Images::identity)
                .with("<=->", Images::arrow)
                .with("<=ForallL", Images::instantiation)
                .with("<=ForallR", DkElaboration::generalisation)
                .with("DeclVar", Images::atom)
                .with("DeclSub", Images::coerced)
                .with("DeclAnno", Node::body)
                .with("Decl1I", Images::atom)
                .with("Decl1I=>", Images::atom)
                .with("DeclForallI", Images::typeLambda)
                .with("Decl->I", Images::lambda)
                .with("Decl->I=>", Images::lambda)
                .with("DeclForallApp", Images::instantiation)
                .with("Decl->E", Images::coerced)
                .with("Decl->App", Images::application);
    }

    /** For the variant with {@code e @A}, whose argument may be any type. */
    public static Elaboration intoSystemF() {
        return intoTypeAssignment()
                .retargeted(new SystemF())
                .with("DeclTApp", Images::coerced)
                .with("DeclTAppForall", Images::typeApplication);
    }

    // \(v : A). /\b. E0 v
    private static TargetTerm generalisation(Node node) {
        return node.coercion(v -> node.abstraction(
                node.declared(Declaration.Rigid.class), node.body().applyTo(v)));
    }
}
