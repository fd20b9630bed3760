package dev.lemmacheck.generators.fph;

import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.JudgmentReader;
import dev.lemmacheck.syntax.fph.FphLanguages;
import java.util.List;

/** Familiar polymorphic functions. They tie several arguments to one instantiation, as random types seldom do. */
final class Combinators {
    static final List<Declaration.Binding> ALL = new JudgmentReader(FphLanguages.FPH)
                    .context("id : forall a. a -> a, choose : forall a. a -> a -> a, head : forall a. [a] -> a,"
                            + " single : forall a. a -> [a], cons : forall a. a -> [a] -> [a], nil : forall a. [a],"
                            + " length : forall a. [a] -> Int, app : forall a b. (a -> b) -> a -> b,"
                            + " revapp : forall a b. a -> (a -> b) -> b, fst : forall a b. (a, b) -> a,"
                            + " map : forall a b. (a -> b) -> [a] -> [b], const : forall a b. a -> b -> a")
                    .entries()
                    .stream()
                    .map(Declaration.Binding.class::cast)
                    .toList();

    private Combinators() {}
}
