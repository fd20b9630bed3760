package dev.lemmacheck.declarative.elementary;

import static dev.lemmacheck.declarative.Oracles.expect;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ElementarySpecificationsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "yes |- \\k. k 3 <= (forall a. Int -> a -> Int) -> Bool -> Int",
                "yes |- \\k. k @Bool 3 <= (forall a. Int -> a -> Int) -> Bool -> Int",
                "yes |- \\x. x @Int 3 True <= (forall a b. a -> b -> a) -> Int",
                "no  |- \\x. x @Int 3 True <= (forall b a. a -> b -> a) -> Int",
                "yes id : forall a. a -> a |- id @(forall a. a -> a) id =>",
                "no  plus : Int -> Int -> Int |- \\f. plus f (f 1) =>",
                "yes plus : Int -> Int -> Int |- \\f. plus f (f 1) <= Bot -> Int",
                "yes |- (() () : Top) =>",
                "yes x : Bot |- x (() ()) @1 =>",
                "yes |- \\x. x <= forall a. a -> a",
                "yes |- /\\a. \\x. (x : a) : a -> a =>",
                "yes x : forall a b. b -> a |- x <= forall a. a -> a",
                "yes x : forall a. a |- x <= 1",
            })
    void typing(String line) {
        expect(ElementarySpecifications.elementary(), line);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "no  |- forall b a. b -> a -> b <: forall a. Int -> a -> Int",
                "no  |- forall a b. b -> a <: forall a. a -> a",
                "no  |- forall a. (a -> a) -> a -> a <: forall a. a -> a",
                "no  |- forall a b. a -> b -> a <: forall b a. a -> b -> a",
                "yes b |- forall a. a -> a <: b -> b",
                "yes |- forall a. Top -> a <: forall a. a -> a",
                "yes |- forall a. a -> (forall b. b) <: forall a. a -> Int",
                "no  |- forall a. a -> (forall b. b) <: forall a. a -> a",
                "yes |- forall a. a -> (forall b. b -> a) <: Int -> (forall b. b -> Int)",
            })
    void subtypingOfBothKinds(String line) {
        expect(ElementarySpecifications.elementary(), line);
        expect(ElementarySpecifications.stable(), line);
    }

    @Test
    void thePrintedRuleNeverInstantiatesAnInferredType() {
        expect(ElementarySpecifications.printed(), "no x : forall a. a |- x <= 1");
        expect(ElementarySpecifications.printed(), "yes x : Bot |- x <= forall a. a");
    }

    @Test
    void stableSubtypingDoesNotJudgeTerms() {
        expect(ElementarySpecifications.stable(), "unknown |- () <= 1");
    }
}
