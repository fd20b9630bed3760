package dev.lemmacheck.declarative.fph;

import static dev.lemmacheck.declarative.fph.Assembly.part;
import static dev.lemmacheck.declarative.fph.FphChecker.typeIn;

import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Derivation;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Typing;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;

/** Builds the derivation, in Figure 7, that has a typing's guesses. */
record SyntaxDirectedAssembly(FphChecker checker, TypeRelations relations) {
    Derivation derive(Worklist context, Term term, Typing typing) {
        List<Derivation> premises = new ArrayList<>();
        if (term instanceof Term.App application) {
            premises.add(derive(context, application.function(), part(typing, 0)));
            premises.add(relations.boxyInstance(last(premises), part(typing, 0).unboxing()));
            premises.add(checker.relate(
                    Boxes.isBox(last(premises)) ? "boxuf" : "nboxuf", last(premises), List.of(), List.of()));
            Type.Arrow arrow = (Type.Arrow) last(premises);
            fit(context, application.argument(), part(typing, 1), arrow.from(), premises);
            return instantiating("sdapp", context, term, arrow.to(), typing, premises);
        }
        if (term instanceof Term.Anno annotated) {
            fit(context, annotated.term(), part(typing, 0), annotated.type(), premises);
            return instantiating("sdann", context, term, annotated.type(), typing, premises);
        }
        if (term instanceof Term.Let let) {
            unbox(context, let.value(), part(typing, 0), premises);
            Type scheme = Environments.generalised(context, last(premises));
            premises.add(
                    derive(context.push(new Declaration.Binding(let.name(), scheme)), let.body(), part(typing, 1)));
            return checker.type("sdlet", context, term, List.of(), premises);
        }
        if (term instanceof Term.Con pair) {
            List<Type> types = Boxes.children(typing.type());
            for (int index = 0; index < types.size(); index++) {
                fit(context, pair.arguments().get(index), part(typing, index), types.get(index), premises);
            }
            return checker.type(
                    "sdpair", context, term, types.stream().map(Boxes::box).toList(), premises);
        }
        return term instanceof Term.Var || term instanceof Term.Literal
                ? instantiating("sdvar", context, term, typing.type(), typing, premises)
                : lambda(context, term, typing);
    }

    private Derivation lambda(Worklist context, Term term, Typing typing) {
        List<Derivation> premises = new ArrayList<>();
        Lambda lambda = Lambda.of(term);
        Type parameter = Assembly.parameter(lambda, typing);
        Worklist inside = lambda.inside(context, parameter);
        if (lambda.annotatedBody().isPresent()) {
            Term.Anno body = lambda.annotatedBody().get();
            fit(inside, body.term(), part(part(typing, 0), 0), body.type(), premises);
            return checker.type("sdabs-ann", context, term, List.of(), premises);
        }
        unbox(inside, lambda.body(), part(typing, 0), premises);
        List<Type> guesses = new ArrayList<>(lambda.annotation().isPresent() ? List.of() : List.of(parameter));
        guesses.addAll(typing.arguments());
        return checker.type("sdabs", context, term, guesses, premises);
    }

    /** Ends a rule whose last premise instantiates a type. */
    private Derivation instantiating(
            String rule, Worklist context, Term term, Type type, Typing typing, List<Derivation> premises) {
        premises.add(checker.relate("sdinst", type, typing.arguments(), List.of()));
        return checker.type(rule, context, term, List.of(), premises);
    }

    private void fit(Worklist context, Term term, Typing typing, Type wanted, List<Derivation> premises) {
        premises.add(derive(context, term, typing));
        premises.add(relations.instance("fsubs", Environments.generalised(context, last(premises)), wanted));
    }

    private void unbox(Worklist context, Term term, Typing typing, List<Derivation> premises) {
        premises.add(derive(context, term, typing));
        premises.add(relations.boxyInstance(last(premises), typing.unboxing()));
        premises.add(relations.unboxing(last(premises), Boxes.unboxed(last(premises))));
    }

    private static Type last(List<Derivation> premises) {
        return typeIn(premises.get(premises.size() - 1));
    }
}
