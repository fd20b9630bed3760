package dev.lemmacheck.algorithmic.dk;

import dev.lemmacheck.algorithmic.Rank;
import dev.lemmacheck.syntax.Size;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.dk.DkLanguages;

/**
 * The measures of Theorems 7 to 9 as one lexicographic order, in which every premise is below its
 * conclusion. The layer comes first, since typing calls subtyping and subtyping calls instantiation.
 *
 * <ul>
 *   <li>Instantiation, layer 0: the size of the type, with the context applied.
 *   <li>Subtyping, layer 1: quantifiers in both types, unsolved variables, contextual size of both types.
 *   <li>Typing, layer 2: size of the term, then 0 for synthesis, 1 for checking and 2 for application, then
 *       contextual size of the input type.
 * </ul>
 */
final class DkMeasure {
    private static final Size SIZE = Size.in(DkLanguages.DK);

    private DkMeasure() {}

    static Rank of(Goal goal, OrderedContext context) {
        if (goal instanceof Goal.Instantiate instantiate) {
            return new Rank(0, SIZE.of(context.apply(instantiate.type())), 0, 0);
        }
        if (goal instanceof Goal.Subtype subtype) {
            return new Rank(
                    1,
                    (long) quantifiers(subtype.left()) + quantifiers(subtype.right()),
                    context.unsolved().size(),
                    (long) Definitions.contextualSize(context, subtype.left())
                            + Definitions.contextualSize(context, subtype.right()));
        }
        if (goal instanceof Goal.Check check) {
            return typing(check.term(), 1, Definitions.contextualSize(context, check.type()));
        }
        if (goal instanceof Goal.Apply apply) {
            return typing(apply.argument(), 2, Definitions.contextualSize(context, apply.function()));
        }
        return typing(((Goal.Infer) goal).term(), 0, 0);
    }

    private static Rank typing(Term term, int judgment, int typeSize) {
        return new Rank(2, SIZE.of(term), judgment, typeSize);
    }

    private static int quantifiers(Type type) {
        return (type instanceof Type.Forall ? 1 : 0) + Definitions.sumOverParts(type, DkMeasure::quantifiers);
    }
}
