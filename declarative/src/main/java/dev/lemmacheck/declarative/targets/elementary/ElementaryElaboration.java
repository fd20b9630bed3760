package dev.lemmacheck.declarative.targets.elementary;

import dev.lemmacheck.declarative.targets.Elaboration;
import dev.lemmacheck.declarative.targets.Images;
import dev.lemmacheck.declarative.targets.KernelFsub;
import dev.lemmacheck.declarative.targets.Node;
import dev.lemmacheck.declarative.targets.TargetTerm;
import dev.lemmacheck.declarative.targets.Translation;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Type;
import org.apiguardian.api.API;

/**
 * The grey terms of Figure 3. Where the figure gives an application a coercion {@code Ec} and an argument {@code E},
 * this gives the one function {@code \f. Ec f E}.
 */
@API(status = API.Status.INTERNAL)
public final class ElementaryElaboration {
    private static final TargetTerm TOP_VALUE = new TargetTerm.TopValue();

    private ElementaryElaboration() {}

    public static Elaboration intoUnboundedFsub() {
        return Elaboration.into(KernelFsub.withoutBounds(), Translation.PLAIN)
                .with("<=Unit", Images::identity)
                .with("<=Top", node -> node.coercion(v -> TOP_VALUE))
                .with("<=Bot", Images::absurd)
                .with("<=Var", Images::identity)
                .with("<=SVar", Images::identity)
                .with("<=ForallL", Images::instantiation)
                .with("<=Forall", ElementaryElaboration::quantifiers)
                .with("<=->", Images::arrow)
                .with("DVar", Images::atom)
                .with("DSub", Images::coerced)
                .with("DAnno", Node::body)
                .with("D->I=>", Images::lambda)
                .with("DForallI", Images::typeLambda)
                .with("D->I", Images::lambda)
                .with("D1I=>", Images::atom)
                .with("D->E", Images::coerced)
                .with("DTop", node -> TOP_VALUE)
                .with("D->App", Images::application)
                .with("DTA", Images::coerced)
                .with("DTABot", Images::identity)
                .with("DForallApp", Images::instantiation)
                .with("DSTV", Images::typeLambda)
                .with("DTAForall", Images::typeApplication)
                .with("DBotApp", ElementaryElaboration::absurdApplication);
    }

    // \(v : |forall a. A|). /\a. E0 (v @a)
    private static TargetTerm quantifiers(Node node) {
        Declaration.Rigid variable = node.declared(Declaration.Rigid.class);
        return node.coercion(v -> node.abstraction(variable, node.body().applyTo(v.at(new Type.Var(variable.name())))));
    }

    // \(v : forall a. a). v @(Top -> forall a. a) top
    private static TargetTerm absurdApplication(Node node) {
        Type leastFunction = new Type.Arrow(Type.Extreme.TOP, Type.Extreme.BOT);
        return node.coercion(v -> v.at(node.type(leastFunction)).applyTo(TOP_VALUE));
    }
}
