package example.sums;

import static example.sums.SumSyntax.left;
import static example.sums.SumSyntax.right;
import static example.sums.SumSyntax.sum;
import static example.sums.SumSyntax.term;

import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.generators.Recipe;
import dev.lemmacheck.generators.TermMaker;
import dev.lemmacheck.generators.dk.DkCases;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;

/** Each typing rule again, read as a way to build a term. Without these, few terms with sums would be well typed. */
final class SumCases {
    private static final Recipe<TermMaker, Term> INL = Recipe.of(
            "Inl",
            10,
            Type.Con.class,
            (terms, context, sum, size) -> term("Inl", terms.check(context, left(sum), size - 1)));

    private static final Recipe<TermMaker, Term> INR = Recipe.of(
            "Inr",
            10,
            Type.Con.class,
            (terms, context, sum, size) -> term("Inr", terms.check(context, right(sum), size - 1)));

    private static final Recipe<TermMaker, Term> CASE = Recipe.of("Case", 6, Type.class, (terms, context, c, size) -> {
        if (size < 4) {
            return null;
        }
        Type a = terms.maker().monotype(terms.context(), 2);
        Type b = terms.maker().monotype(terms.context(), 2);
        return term(
                "Case",
                terms.infer(context, sum(a, b), size / 3),
                terms.lambda(context, a, c, size / 3),
                terms.lambda(context, b, c, size / 3));
    });

    static final Profile PROFILE = DkCases.profile()
            .in(SumSyntax.LANGUAGE)
            .withCovariant("Sum")
            .withChecking(INL)
            .withChecking(INR)
            .withChecking(CASE);

    private SumCases() {}
}
