package dev.lemmacheck.generators.superf;

import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.JudgmentReader;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.superf.SuperfLanguages;
import java.util.List;
import java.util.stream.Stream;

/** What generated terms may assume, and the quantified types that they favour. */
final class Library {
    private static final JudgmentReader READER = new JudgmentReader(SuperfLanguages.SUPERF);

    /** Every one has a Damas-Milner type scheme. */
    static final List<Declaration.Binding> FIRST_ORDER = bindings(
            "inc : Int -> Int",
            "not : Bool -> Bool",
            "id : forall a. a -> a",
            "choose : forall a. a -> a -> a",
            "const : forall a b. a -> b -> a",
            "app : forall a b. (a -> b) -> a -> b",
            "revapp : forall a b. a -> (a -> b) -> b",
            "fst : forall a b. (a, b) -> a",
            "snd : forall a b. (a, b) -> b",
            "call : forall a b. (a -> b, a) -> b",
            "single : forall a. a -> [a]",
            "head : forall a. [a] -> a");

    static final List<Declaration.Binding> ALL = Stream.concat(
                    FIRST_ORDER.stream(),
                    bindings(
                            "poly : (forall a. a -> a) -> (Int, Bool)",
                            "auto : forall b. (forall a. a -> a) -> b -> b",
                            "new : forall a. a -> Ref a",
                            "get : forall a. Ref a -> a",
                            "set : forall a. Ref a -> a -> 1",
                            "pure : forall a s. a -> ST s a",
                            "runST : forall a. (forall s. ST s a) -> a")
                            .stream())
            .toList();

    /** For a type that nothing else inhabits. */
    static final Declaration.Binding BOTTOM = bindings("bottom : forall a. a").get(0);

    static final List<Type> QUANTIFIED = Stream.of(
                    "forall a. a -> a",
                    "forall a. a -> a",
                    "forall a. a -> Int",
                    "forall a. a -> a -> a",
                    "forall a. a -> forall b. b -> a",
                    "forall a. a -> forall b. b -> b",
                    "forall a. Int -> a -> a",
                    "Int -> forall a. a -> a",
                    "forall a. (a -> a) -> a -> a",
                    "forall a. (a -> a, Int)",
                    "forall a. a -> [a]")
            .map(READER::type)
            .toList();

    private Library() {}

    private static List<Declaration.Binding> bindings(String... texts) {
        return Stream.of(texts)
                .map(text -> (Declaration.Binding) READER.context(text).last())
                .toList();
    }
}
