package dev.lemmacheck.declarative.dk;

import static dev.lemmacheck.declarative.Oracles.expect;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DkSpecificationsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "yes |- forall a. a <: forall a. a",
                "yes |- forall a b. a -> b <: forall b a. a -> b",
                "no  |- forall a. 1 -> a <: 1 -> forall b. b",
                "yes |- 1 -> forall b. b <: forall a. 1 -> a",
                "no  |- \\x. (x : forall a. a -> a) x =>",
                "yes |- (\\f. f ()) (\\x. x) <= 1",
                "no  |- \\x. x <= forall a. a -> forall a. a",
                "yes |- \\a. a <= 1 -> forall a. 1",
                "no  |- () () =>",
                "yes |- \\x. \\x. x =>",
                "yes ^a, ^b = ^a -> 1, >^c, ^c |- ^b <: Int -> ^c",
                "no  ^a = Bool, ^b = ^a -> 1 |- ^b <: Int -> 1",
                "yes |- forall a. a -> a * 1 =>> _ <: Int",
            })
    void figures3And4(String line) {
        expect(DkSpecifications.dk(), line);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "yes map : forall a b. (a -> b) -> [a] -> [b], xs : [Int] |- map (\\x. (x, True)) xs <= [(Int, Bool)]",
                "no  map : forall a b. (a -> b) -> [a] -> [b], xs : [Int] |- map (\\x. x) xs <= [Bool]",
                "yes |- [forall a. a] <: [Int]",
                "no  |- [Int] <: [forall a. a]",
                "no  |- let id = \\x. x in (id 1, id True) =>",
                "yes |- let id = (\\x. x : forall a. a -> a) in (id 1, id True) <= (Int, Bool)",
                "yes |- let y = 1 in (\\f. f f, y) <= ((forall a. a -> a) -> 1 -> 1, Int)",
                "yes |- 1 => with x : _ in x <= Int",
            })
    void letListsAndPairs(String line) {
        expect(DkSpecifications.dk(), line);
    }

    @ParameterizedTest
    @ValueSource(strings = {"no |- () =>", "no |- (\\x. x) () <= 1", "yes f : forall a. a -> a |- f (\\x. ()) =>"})
    void withoutInference(String line) {
        expect(DkSpecifications.noInfer(), line);
    }

    @Test
    void typeApplicationSeesTheOrderOfQuantifiers() {
        expect(DkSpecifications.typeApplication(), "yes x : forall a b. a -> b -> a |- x @Int 3 True <= Int");
        expect(DkSpecifications.typeApplication(), "no x : forall b a. a -> b -> a |- x @Int 3 True <= Int");
    }
}
