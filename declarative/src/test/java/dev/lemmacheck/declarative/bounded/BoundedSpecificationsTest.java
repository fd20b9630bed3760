package dev.lemmacheck.declarative.bounded;

import static dev.lemmacheck.declarative.Oracles.expect;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.declarative.Oracles;
import dev.lemmacheck.declarative.RuleSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoundedSpecificationsTest {
    private static final RuleSystem BOUNDED = BoundedSpecifications.bounded();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "no  |- Int <: Bool",
                "yes |- Top -> Bot <: Int -> Bool",
                "no  |- Int -> Int <: Top -> Int",
                "yes a <: Int, b <: a |- b <: Int",
                "no  a <: Int |- Int <: a",
                "yes b |- forall a. a -> a <: b -> b",
                "no  b <: 1 |- forall a. a -> a <: b -> b",
                "no  |- forall a. a -> a <: Top -> Top",
                "yes |- forall a. a -> a <: Bot -> Top",
                "no  |- forall (a <: Int). a -> a <: Bool -> Bool",
                "yes |- forall (a <: Bot -> Top). a -> a <: (1 -> Int) -> Top",
                "no  |- forall (a <: Bot). a <: Int",
                "yes b <: Bot |- forall (a <: b). a <: forall (a <: Bot). a",
                "no  |- forall a. a <: forall (a <: 1). a",
                "no  |- forall a b. a -> b <: forall b a. a -> b",
                "no  |- forall a b. b -> a <: forall a. a -> a",
                "no  b <: forall (c <: 1). c -> 1 |- forall a. a <: b",
                "no  x <: (forall a. (forall (b <: a). b) -> 1) -> 1 |- x <: (forall (c <: x). c) -> 1",
            })
    void subtyping(String line) {
        expect(BOUNDED, line);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "yes idFun : forall a (b <: a -> a). b -> a -> a, idInt : Int -> Int |- idFun idInt =>",
                "no  fst : forall a. a -> a -> a |- fst 1 True =>",
                "yes k : (Int -> Int) -> Int, g : ((forall (a <: Int). a -> a) -> Int) -> Int |- g k =>",
                "no  fst : forall a b. a -> b -> a |- /\\(a <: Int). \\x. fst x x : a -> a =>",
                "yes fst : forall a b. a -> b -> a |- /\\(a <: Int). \\x. fst @a x x : a -> a =>",
                "no  |- \\x. x <= forall a. a -> a",
                "no  |- (() () : Top) =>",
                "yes |- \\x. x x <= Top",
                "yes a <: Int -> Int, f : a |- f 1 <= Int",
                "yes a <: forall b. b -> b, f : a |- f @Top () <= Top",
                "no  f : forall (a <: Int). a -> a |- f @Bool =>",
                "yes x : Bot |- x @Int () <= Bot",
            })
    void typing(String line) {
        expect(BOUNDED, line);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "yes a, ^b |- ^b <: a",
                "no  ^b, a |- ^b <: a",
                "yes a, ^b, ^c |- ^c <: a |- ^b <: ^c -> 1",
                "no  ^b, a, ^c |- ^c <: a |- ^b <: ^c -> 1",
                "no  ^b |- ^b <: Int |- ^b <: Bool",
                "no  ~a, ^b |- ^b <: a",
                "yes ^b, a <: ^b |- a <: Int",
                "yes ^b |- ^b |> _ * 1 =>> _ <: Bool",
                "no  ^b |- ^b <: Int |- ^b |>",
                "yes |- forall a. a -> a @@ Int =>> _ |> _ * 1 =>> _ <: Int",
            })
    void worklists(String line) {
        expect(BOUNDED, line);
    }

    @Test
    void aDerivationHasThePremisesOfTheFigureInOrder() {
        assertThat(Oracles.outline(Oracles.derivation(BOUNDED, "id : forall a. a -> a |- id 1 =>")))
                .isEqualTo("=>App(=>Var, |>Forall[Int](<=Top, |>->), <=Sub(=>Unit, <=Unit))");
    }

    @Test
    void theVariantsGuessMoreVariables() {
        String monotypeBound = "b <: 1 |- forall (a <: 1). a -> a <: b -> b";
        String anyBound = "b <: Top -> 1 |- forall a. a -> a <: b -> b";
        expect(BOUNDED, "no " + monotypeBound);
        expect(BoundedSpecifications.mono(), "yes " + monotypeBound);
        expect(BoundedSpecifications.mono(), "no " + anyBound);
        expect(BoundedSpecifications.naive(), "yes " + anyBound);
        expect(BoundedSpecifications.mono(), "yes b <: 1 |- forall (a <: 1). a -> a -> a <: b -> 1 -> 1");
    }
}
