package dev.lemmacheck.declarative.targets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.declarative.Answer;
import dev.lemmacheck.declarative.RuleSystem;
import dev.lemmacheck.declarative.Specification;
import dev.lemmacheck.declarative.bounded.BoundedSpecifications;
import dev.lemmacheck.declarative.dk.DkSpecifications;
import dev.lemmacheck.declarative.elementary.ElementarySpecifications;
import dev.lemmacheck.declarative.targets.bounded.BoundedElaboration;
import dev.lemmacheck.declarative.targets.dk.DkElaboration;
import dev.lemmacheck.declarative.targets.elementary.ElementaryElaboration;
import dev.lemmacheck.syntax.Derivation;
import dev.lemmacheck.syntax.JudgmentReader;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.bounded.BoundedLanguages;
import dev.lemmacheck.syntax.dk.DkLanguages;
import dev.lemmacheck.syntax.elementary.ElementaryLanguages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElaborationTest {
    private static Derivation derive(Specification specification, Language language, String text) {
        Answer answer = specification.judge(new JudgmentReader(language.extended()).read(text));
        assertThat(answer).isInstanceOf(Answer.Derivable.class);
        return ((Answer.Derivable) answer).derivations().get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a <: Int, x : a |- x <= Int                  ; c_a x
            a <: Int -> Int, f : a |- f 1 =>             ; c_a f 1
            |- /\\(a <: Int). \\x. x : a -> Int =>        ; /\\a. \\(c_a : a -> Int). \\(x : a). c_a x
            f : forall a. a -> a |- f True =>            ; f @Bool (\\(v : Bool). ()) True
            x : Bot |- x () @1 =>                        ; x @(1 -> forall a. a) ()
            |- \\x. x <= Top                             ; ()
            |- 1 -> 1 <: 1 -> 1                          ; \\(v : 1 -> 1). v
            f : forall (a <: Int). a -> a |- f <= forall (a <: Int). a -> Int ; /\\a. \\(c_a : a -> Int). \\(v : a). c_a (f @a c_a v)
            """)
    void bounded(String judgment, String term) {
        Derivation derivation = derive(BoundedSpecifications.bounded(), BoundedLanguages.BOUNDED, judgment);
        assertThat(BoundedElaboration.intoSystemF().show(derivation)).isEqualTo(term);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            x : Bot |- x () @1 =>                              ; x @(Top -> forall a. a) top
            |- () () <= Top                                    ; top
            |- \\x. x <= Bot -> 1                              ; \\(x : forall a. a). x @1
            f : forall a. a -> a |- f @(forall a. a -> a) f => ; f @(forall a. a -> a) f
            |- forall a. a -> a <: forall a. a -> Top          ; \\(v : forall a. a -> a). /\\a. \\(v1 : a). top
            """)
    void elementary(String judgment, String term) {
        Derivation derivation = derive(ElementarySpecifications.elementary(), ElementaryLanguages.ELEMENTARY, judgment);
        assertThat(ElementaryElaboration.intoUnboundedFsub().show(derivation)).isEqualTo(term);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            |- (\\x. x) () =>                            ; (\\(x : 1). x) ()
            |- 1 -> forall a. a <: forall a. 1 -> a      ; \\(v : 1 -> forall a. a). /\\a. \\(v1 : 1). v v1 @a
            xs : [Int] |- xs <= [Int]                    ; xs
            xs : [forall a. a -> a] |- xs <= [Int -> Int] ; mapList (\\(v : forall a. a -> a). v @Int) xs
            p : (forall a. a, Bool) |- let q = p in (q, 42) <= ((Int, Bool), Int) ; let q = p in (mapPair (\\(v : forall a. a). v @Int) (\\(v1 : Bool). v1) q, 42)
            """)
    void dk(String judgment, String term) {
        Derivation derivation = derive(DkSpecifications.dk(), DkLanguages.DK, judgment);
        assertThat(DkElaboration.intoTypeAssignment().show(derivation)).isEqualTo(term);
    }

    @Test
    void explicitTypeArgumentsNeedFullSystemF() {
        Derivation derivation = derive(
                DkSpecifications.typeApplication(), DkLanguages.DK_TAPP, "f : forall a. a |- f @(forall b. b) =>");
        Elaboration elaboration = DkElaboration.intoSystemF();
        assertThat(elaboration.show(derivation)).isEqualTo("f @(forall b. b)");
        assertThat(elaboration.retargeted(new TypeAssignment()).show(derivation))
                .isEqualTo("f @(forall b. b)  -- ill typed in predicative System F: "
                        + "a quantifier is instantiated with forall b. b, which is no monotype");
    }

    @Test
    void namesARuleThatHasNoImage() {
        RuleSystem dk = DkSpecifications.dk();
        RuleSystem renamed = dk.without("<=Unit").with(dk.rule("<=Unit").named("<=Base"));
        assertThat(DkElaboration.intoTypeAssignment().show(derive(renamed, DkLanguages.DK, "|- 1 <: 1")))
                .isEqualTo("-- no term: the rule <=Base has no elaboration");
    }
}
