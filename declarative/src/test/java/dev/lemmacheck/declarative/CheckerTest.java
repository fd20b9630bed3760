package dev.lemmacheck.declarative;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.declarative.bounded.BoundedSpecifications;
import dev.lemmacheck.syntax.Claim;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Derivation;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class CheckerTest {
    private static final RuleSystem BOUNDED = BoundedSpecifications.bounded();
    private static final Type INT = Type.Base.INT;

    /** {@code <=ForallL[Int](<=Top, <=->(<=Unit, <=Top))}. */
    private static final Derivation SOUND = Oracles.derivation(BOUNDED, "b <: Int |- forall a. a -> a <: Int -> Top");

    private static Derivation with(Derivation it, List<Type> guesses, List<Derivation> premises) {
        return new Derivation(it.rule(), it.context(), it.claim(), guesses, premises);
    }

    private static Derivation named(Derivation it, String rule) {
        return new Derivation(rule, it.context(), it.claim(), it.guesses(), it.premises());
    }

    private static Derivation claiming(Derivation it, Claim claim) {
        return new Derivation(it.rule(), it.context(), claim, it.guesses(), it.premises());
    }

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

    @Test
    void refusesEveryCorruptionOfEveryNode() {
        Derivation large = Oracles.derivation(
                BOUNDED, "f : forall (a <: Int -> Top). a -> a |- (/\\b. \\x. f (\\y. x) 1 : b -> b) @Bool True =>");
        List<UnaryOperator<Derivation>> corruptions = List.of(
                it -> named(it, it.rule().equals("<=Bot") ? "<=Top" : "<=Bot"),
                it -> claiming(it, new Claim.Subtype(INT, Type.Base.BOOL)),
                it -> with(it, it.guesses().isEmpty() ? List.of(INT) : List.of(), it.premises()),
                it -> with(it, it.guesses(), it.premises().isEmpty() ? List.of(it) : List.of()),
                it -> new Derivation(it.rule(), Worklist.EMPTY, it.claim(), it.guesses(), it.premises()));
        for (UnaryOperator<Derivation> corruption : corruptions) {
            assertThat(corrupted(large, corruption))
                    .hasSizeGreaterThan(20)
                    .allSatisfy(each -> assertThat(BOUNDED.fault(each)).isPresent());
        }
    }

    /** The derivation with each node in turn changed. */
    private static List<Derivation> corrupted(Derivation root, UnaryOperator<Derivation> change) {
        List<Derivation> all = new ArrayList<>(List.of(change.apply(root)));
        for (int i = 0; i < root.premises().size(); i++) {
            for (Derivation changed : corrupted(root.premises().get(i), change)) {
                List<Derivation> premises = new ArrayList<>(root.premises());
                premises.set(i, changed);
                all.add(with(root, root.guesses(), premises));
            }
        }
        return all;
    }
}
