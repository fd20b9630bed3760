package dev.lemmacheck.declarative.plugin;

import static dev.lemmacheck.declarative.Premises.checks;
import static dev.lemmacheck.declarative.Premises.infers;
import static dev.lemmacheck.declarative.Premises.subtype;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lemmacheck.declarative.Answer;
import dev.lemmacheck.declarative.Oracles;
import dev.lemmacheck.declarative.Rule;
import dev.lemmacheck.declarative.RuleSystem;
import dev.lemmacheck.declarative.Shape;
import dev.lemmacheck.declarative.dk.DkSpecifications;
import dev.lemmacheck.syntax.Claim;
import dev.lemmacheck.syntax.Derivation;
import dev.lemmacheck.syntax.JudgmentReader;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import dev.lemmacheck.syntax.dk.DkLanguages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Adds sums to a specification from outside its package, as a plugin does. */
class SumTypesTest {
    private static final Shape<Type.Con> SUM = Shape.constructor("Sum", 2);
    private static final Language LANGUAGE =
            DkLanguages.DK.withType("Sum", 2).withTerm("Inl", 1).withTerm("Case", 3);

    private static final RuleSystem SUMS = DkSpecifications.dk()
            .with(
                    Rule.subtype(
                            "<=Sum",
                            "Sum A1 A2 <: Sum B1 B2 if A1 <: B1, A2 <: B2",
                            SUM,
                            SUM,
                            (context, a, b) -> subtype(part(a, 0), part(b, 0)).and(subtype(part(a, 1), part(b, 1)))),
                    Rule.check(
                            "Inl",
                            "Inl e <= Sum A B if e <= A",
                            "Inl",
                            SUM,
                            (context, e, sum) -> checks(e.get(0), part(sum, 0))),
                    Rule.check(
                            "Case",
                            "Case e f g <= C if e => Sum A B, f <= A -> C, g <= B -> C",
                            "Case",
                            Shape.ANY,
                            (context, e, c) -> infers(e.get(0))
                                    .then(type -> SUM.inspect(
                                            type,
                                            sum -> checks(e.get(1), new Type.Arrow(part(sum, 0), c))
                                                    .and(checks(e.get(2), new Type.Arrow(part(sum, 1), c)))))));

    private static Type part(Type.Con sum, int index) {
        return sum.arguments().get(index);
    }

    private static Worklist read(String text) {
        return new JudgmentReader(LANGUAGE).read(text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "yes; |- Inl 1 <= Sum Int Bool",
                "no;  |- Inl 1 <= Sum Bool Int",
                "no;  |- Inl 1 =>",
                "yes; |- forall a. a <: Sum Int Bool",
                "yes; id : forall a. a -> a |- id (Inl 1) <= Sum Int Bool",
                "no;  x : Sum Int Bool |- Case x (\\y. y) (\\z. z) <= Int",
            })
    void judgesTheNewForms(String verdict, String judgment) {
        assertThat(Oracles.verdict(SUMS.judge(read(judgment)))).isEqualTo(verdict);
    }

    @Test
    void guessesTheNewTypeAndChecksTheDerivation() {
        Answer answer = SUMS.judge(read("|- \\x. Case x (\\y. y) (\\z. (z : Int)) =>"));
        Derivation derivation = ((Answer.Derivable) answer).derivations().get(0);
        assertThat(Printer.ascii().print(((Claim.Yields) derivation.claim()).result()))
                .isEqualTo("Sum Int Int -> Int");
        assertThat(SUMS.fault(derivation)).isEmpty();
        assertThat(DkSpecifications.dk().fault(derivation)).contains("there is no rule Case");
    }

    @Test
    void refusesAMisspeltOrRepeatedName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SUMS.without("Inr"))
                .withMessageStartingWith("there is no rule Inr");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SUMS.with(SUMS.rule("Inl")))
                .withMessage("two rules are named Inl");
    }
}
