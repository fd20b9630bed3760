package dev.lemmacheck.algorithmic.worklist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.algorithmic.Algorithm;
import dev.lemmacheck.algorithmic.Step;
import dev.lemmacheck.algorithmic.bounded.BoundedAlgorithms;
import dev.lemmacheck.algorithmic.dkworklist.DkWorklistAlgorithms;
import dev.lemmacheck.algorithmic.elementary.ElementaryAlgorithms;
import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.WellFormed;
import dev.lemmacheck.syntax.Worklist;
import dev.lemmacheck.syntax.bounded.BoundedLanguages;
import dev.lemmacheck.syntax.elementary.ElementaryLanguages;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtensionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            |- let x = 1 in (x, (True, x)) =>                                      ; (Int, (Bool, Int))
            |- let f = \\x. x in (f 1, f True) =>                                  ; stuck at Bool <: Int
            f : forall a. a -> a |- let g = f in (g 1, g True) =>                  ; (Int, Bool)
            |- let x = () in \\f. f f <= (forall a. a) -> 1                        ; accept
            |- (\\f. f f, ()) <= ((forall a. a) -> 1, 1)                           ; accept
            |- [forall a. a] <: [1]                                                ; accept
            |- [1] <: [forall a. a -> a] -> 1                                      ; stuck at [1] <: [forall a. a -> a] -> 1
            ^a |- ^a <: [^a]                                                       ; stuck at ^a <: [^a]
            ^a |- ^a <: (1, Int) |- (forall b. b, Int) <: ^a                       ; accept
            map : forall a b. (a -> b) -> [a] -> [b], xs : [Int] |- map (\\x. (x, ())) xs => ; [(Int, 1)]
            """)
    void everyAlgorithmHasThem(String judgment, String result) {
        for (Algorithm algorithm : List.of(
                BoundedAlgorithms.bounded(), ElementaryAlgorithms.elementary(), DkWorklistAlgorithms.dkWorklist())) {
            assertThat(Outcomes.of(algorithm, BoundedLanguages.BOUNDED, judgment))
                    .isEqualTo(result);
        }
    }

    @Test
    void aLetsVariableDoesNotReachTheWorkThatWaitsForIt() {
        Name x = Name.of("x");
        Term identity = new Term.Lam(x, new Term.Var(x));
        Term let = new Term.Let(x, Term.Literal.UNIT, new Term.Lam(Name.of("y"), new Term.Var(x)));
        Worklist input = Worklist.EMPTY.push(new Judgment.Infer(new Term.App(let, identity), Continuation.End.DONE));
        List<? extends Step> steps =
                ElementaryAlgorithms.elementary().run(input).steps();
        assertThat(steps).extracting(Step::rule).contains("let-infer", "36");
        assertThat(steps)
                .allMatch(step ->
                        WellFormed.is(step.remaining().orElseThrow(), ElementaryLanguages.ELEMENTARY.extended()));
    }
}
