package dev.lemmacheck.declarative.fph;

import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;

/** How a term is made to have a type that is given: the one thing in which Figures 2, 6 and 7 differ at such places. */
@FunctionalInterface
interface Fit {
    /** Figure 2: its type is the given one, but for boxes. */
    Fit EQUAL =
            (step, context, term, wanted) -> step.equal(Boxes.strip(step.typeOf(context, term)), Boxes.strip(wanted));

    /** Figure 6: the given type is a System F instance of its type. */
    Fit INSTANCE = (step, context, term, wanted) -> instance(step, step.typeOf(context, term), wanted);

    /** Figure 7: likewise, once its type is generalised. */
    Fit GENERALISED = (step, context, term, wanted) ->
            instance(step, Environments.generalised(context, step.typeOf(context, term)), wanted);

    /** Takes the premises that give the term the wanted type. */
    void require(Step step, Worklist context, Term term, Type wanted);

    private static void instance(Step step, Type general, Type wanted) {
        step.equal(step.related(Relation.F_INSTANCE, Boxes.strip(general)), Boxes.strip(wanted));
    }

    /** The type of {@code (e : S)}. */
    default Type annotation(Step step) {
        Term.Anno annotated = step.subject(Term.Anno.class);
        require(step, step.context(), annotated.term(), step.sorted(Sort.SIGMA, annotated.type()));
        return annotated.type();
    }

    /** The type of {@code e1 e2}, given that of {@code e1}. */
    default Type application(Step step, Type function) {
        Type.Arrow arrow = step.as(Type.Arrow.class, function);
        require(step, step.context(), step.subject(Term.App.class).argument(), arrow.from());
        return arrow.to();
    }

    /** The type of {@code \(x : S1). (e : S2)}, which is the paper's {@code (\x. e ::: S1 -> S2)}. */
    default Type annotatedLambda(Step step) {
        Term.AnnotatedLam lambda = step.subject(Term.AnnotatedLam.class);
        Term.Anno body = step.as(Term.Anno.class, lambda.body());
        require(step, step.with(lambda.parameter(), lambda.type()), body.term(), body.type());
        return step.sorted(Sort.SIGMA, new Type.Arrow(lambda.type(), body.type()));
    }

    /** The type of {@code (e1, e2)}, as an application of a constant of type {@code forall a b. a -> b -> (a, b)}. */
    default Type pair(Step step) {
        List<Term> parts = TypingRules.components(step);
        List<Type> types = step.guesses(parts.size(), Metavariable.INSTANCE);
        for (int index = 0; index < parts.size(); index++) {
            require(step, step.context(), parts.get(index), types.get(index));
        }
        return new Type.Con(Type.Con.PAIR, types);
    }
}
