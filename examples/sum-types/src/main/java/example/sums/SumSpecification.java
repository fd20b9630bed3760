package example.sums;

import static dev.lemmacheck.declarative.Premises.checks;
import static dev.lemmacheck.declarative.Premises.infers;
import static dev.lemmacheck.declarative.Premises.subtype;
import static example.sums.SumSyntax.left;
import static example.sums.SumSyntax.right;

import dev.lemmacheck.declarative.Rule;
import dev.lemmacheck.declarative.RuleSystem;
import dev.lemmacheck.declarative.Shape;
import dev.lemmacheck.declarative.dk.DkSpecifications;
import dev.lemmacheck.syntax.Type;

/** The declarative rules. The search and the derivation checker follow from them. */
final class SumSpecification {
    private static final Shape<Type.Con> SUM = Shape.constructor("Sum", 2);

    private static final Rule SUBTYPE = Rule.subtype(
            "<=Sum",
            "Sum A1 A2 <: Sum B1 B2 if A1 <: B1, A2 <: B2",
            SUM,
            SUM,
            (context, a, b) -> subtype(left(a), left(b)).and(subtype(right(a), right(b))));

    private static final Rule INL = Rule.check(
            "DeclInl", "Inl e <= Sum A B if e <= A", "Inl", SUM, (context, e, sum) -> checks(e.get(0), left(sum)));

    private static final Rule INR = Rule.check(
            "DeclInr", "Inr e <= Sum A B if e <= B", "Inr", SUM, (context, e, sum) -> checks(e.get(0), right(sum)));

    private static final Rule CASE = Rule.check(
            "DeclCase",
            "Case e f g <= C if e => Sum A B, f <= A -> C, g <= B -> C",
            "Case",
            Shape.ANY,
            (context, e, c) -> infers(e.get(0))
                    .then(type -> SUM.inspect(
                            type,
                            sum -> checks(e.get(1), new Type.Arrow(left(sum), c))
                                    .and(checks(e.get(2), new Type.Arrow(right(sum), c))))));

    static final RuleSystem RULES = DkSpecifications.dk().with(SUBTYPE, INL, INR, CASE);

    private SumSpecification() {}
}
