package dev.lemmacheck.declarative;

import static dev.lemmacheck.declarative.Tampering.claiming;
import static dev.lemmacheck.declarative.Tampering.named;
import static dev.lemmacheck.declarative.Tampering.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.lemmacheck.declarative.bounded.BoundedSpecifications;
import dev.lemmacheck.declarative.dk.DkSpecifications;
import dev.lemmacheck.declarative.elementary.ElementarySpecifications;
import dev.lemmacheck.syntax.Claim;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Derivation;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CheckerTest {
    private static final RuleSystem BOUNDED = BoundedSpecifications.bounded();
    private static final Type INT = Type.Base.INT;

    /** {@code <=ForallL[Int](<=Top, <=->(<=Unit, <=Top))}. */
    private static final Derivation SOUND = Oracles.derivation(BOUNDED, "b <: Int |- forall a. a -> a <: Int -> Top");

    private static Optional<String> guessing(Type... guesses) {
        return BOUNDED.fault(with(SOUND, List.of(guesses), SOUND.premises()));
    }

    @Test
    void acceptsWhatTheSearchFinds() {
        assertThat(BOUNDED.fault(SOUND)).isEmpty();
    }

    @Test
    void refusesAGuessThatIsNoMonotypeOfTheContext() {
        for (Type guess : List.of(
                Type.Extreme.TOP,
                new Type.Arrow(INT, Type.Extreme.BOT),
                new Type.Var(SOUND.context().last() instanceof Declaration b ? b.name() : Name.of("b")),
                new Type.Var(Name.of("unbound")),
                new Type.Ex(Name.of("a")))) {
            assertThat(guessing(guess)).contains("<=ForallL guesses a type that is no monotype of its context");
        }
    }

    @Test
    void refusesAWrongGuessOrAWrongNumberOfThem() {
        assertThat(guessing(Type.Base.BOOL)).contains("<=Unit does not apply");
        assertThat(guessing()).contains("<=ForallL lacks a guess");
        assertThat(guessing(INT, INT)).contains("<=ForallL is given too many premises or guesses");
    }

    @Test
    void refusesMissingOrReorderedPremises() {
        List<Derivation> premises = SOUND.premises();
        assertThat(BOUNDED.fault(with(SOUND, SOUND.guesses(), premises.subList(0, 1))))
                .contains("<=ForallL lacks a premise");
        assertThat(BOUNDED.fault(with(SOUND, SOUND.guesses(), List.of(premises.get(1), premises.get(0)))))
                .contains("<=-> does not apply");
    }

    @Test
    void refusesAnUnknownRuleAndARuleOfAnotherSystem() {
        assertThat(BOUNDED.fault(named(SOUND, "Magic"))).contains("there is no rule Magic");
        Derivation unsound = Oracles.derivation(
                BOUNDED.replacing(BOUNDED.rule("<=->").withoutPremise(1)), "|- 1 -> Int <: 1 -> Bool");
        assertThat(BOUNDED.fault(unsound)).contains("<=-> lacks a premise");
    }

    @Test
    void refusesAWrongResult() {
        Derivation literal = Oracles.derivation(BOUNDED, "|- () =>");
        assertThat(BOUNDED.fault(claiming(literal, new Claim.Infers(Term.Literal.UNIT, INT))))
                .contains("=>Unit states another claim than follows");
    }

    static Stream<Arguments> derivations() {
        String bounds = "f : forall (a <: Int -> Top). a -> a |- (/\\b. \\x. f (\\y. x) 1 : b -> b) @Bool True =>";
        String plain =
                "f : forall a. a -> [a], g : (Int -> [Int]) -> 1 |- let y = g f in (\\x. f x : forall b. b -> [b]) (y, True) =>";
        String typeArguments =
                "f : forall a. a -> a, x : Bot |- (/\\b. \\y. f @b (x y) : b -> b) @(Int -> Top) (\\z. z) =>";
        return Stream.of(
                derivation("bounded", BOUNDED, bounds),
                derivation("bounded-mono", BoundedSpecifications.mono(), bounds),
                derivation("bounded-naive", BoundedSpecifications.naive(), bounds),
                derivation("bounded's worklist reduction", BoundedSpecifications.worklistReduction(), bounds),
                derivation("elementary", ElementarySpecifications.elementary(), plain),
                derivation("elementary-printed", ElementarySpecifications.printed(), typeArguments),
                derivation("dk", DkSpecifications.dk(), plain),
                derivation("dk-noinfer", DkSpecifications.noInfer(), plain),
                derivation(
                        "dk-tapp",
                        DkSpecifications.typeApplication(),
                        "f : forall a. a -> a |- f @(forall b. b -> Int -> b) (\\x y. f x) (\\z. z) 1 =>"));
    }

    private static Arguments derivation(String name, RuleSystem system, String judgment) {
        return Arguments.of(Named.of(name, system), Oracles.derivation(system, judgment));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("derivations")
    void refusesEveryChangeToEveryNode(RuleSystem system, Derivation valid) {
        assertThat(system.fault(valid)).isEmpty();

        List<Derivation> tampered = Tampering.all(valid);
        tampered.addAll(Tampering.atEachNode(
                valid,
                it -> List.of(
                        named(it, it.rule().equals("<=->") ? "<=Unit" : "<=->"),
                        new Derivation(it.rule(), Worklist.EMPTY, it.claim(), it.guesses(), it.premises()))));
        tampered.addAll(Tampering.atEachNode(
                valid,
                it -> it.guesses().isEmpty()
                        ? List.of()
                        : List.of(
                                with(it, Collections.nCopies(it.guesses().size(), Type.Extreme.BOT), it.premises()))));
        assertThat(tampered)
                .hasSizeGreaterThan(100)
                .allMatch(each -> system.fault(each).isPresent());
    }

    @Test
    void aRuleThatLooksAtAGuessWithNoShapeDerivesNothing() {
        RuleSystem peeking = BOUNDED.replacing(Rule.subtype(
                "<=Top", "", Shape.ANY, Shape.TOP, (context, a, top) -> Premises.provided(!(a instanceof Type.Base))));

        assertThatIllegalStateException()
                .isThrownBy(() -> peeking.judge(Oracles.read("^a |- ^a <: Top")))
                .withMessageStartingWith("the checker refuses what the search found: <=Top does not apply");
    }
}
