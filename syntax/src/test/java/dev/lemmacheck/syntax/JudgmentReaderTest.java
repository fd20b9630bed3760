package dev.lemmacheck.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lemmacheck.syntax.bounded.BoundedLanguages;
import dev.lemmacheck.syntax.dk.DkLanguages;
import dev.lemmacheck.syntax.fph.FphLanguages;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JudgmentReaderTest {
    private static final JudgmentReader BOUNDED =
            new JudgmentReader(BoundedLanguages.BOUNDED.extended().withType("Map", 2));

    private static SyntaxError refusal(JudgmentReader reader, String text) {
        return catchThrowableOfType(SyntaxError.class, () -> reader.read(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a, b <: a, x : a -> b |- x <= (a -> a) -> b",
                "|- forall a (b <: a). b -> a <: Top",
                "f : forall a. a |- f @(1 -> 1) (\\x. x) 42 True =>",
                "|- /\\(a <: Int). \\x. x : a -> a =>",
                "|- let x = () in (x, x) <= (1, 1)",
                "|- [1] <: Map (Map 1 1) [Bool]",
                "^p, ~a <: ^p |- a <: ^p, x : ^p |- x => _ |> _ * () =>> _ @@ 1 =>> _ <: Top",
                "|- 1 -> 1 * () =>> with y : _ in y =>",
                "x, x : x |- x <= x",
                "|- \\x. \\x. x =>",
                "a' , b_2 |- a' <: b_2"
            })
    void readsWhatIsPrintedInBothAlphabets(String text) {
        Worklist read = BOUNDED.read(text);
        assertThat(Printer.ascii().print(read)).isEqualTo(text.replace(" ,", ","));
        assertThat(BOUNDED.read(Printer.unicode().print(read))).isEqualTo(read);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            α ⊢ ∀(β ≤ α). β → ⊥ ≤ ⊤      ; α |- forall (β <: α). β -> Bot <: Top
            \\x y -> x :: Unit -> () -> 1 ; |- (\\x. \\y. x : 1 -> 1 -> 1) =>
            (1 -> 1) <: Top              ; |- 1 -> 1 <: Top
            · ⊩ 1 ≤ 1                    ; |- 1 <: 1
            ·, α\u03021 ⊢ α\u03021 ≤ 1   ; ^α1 |- ^α1 <: 1
            ⊢ 𝜆𝑥. 𝑥 ⇐ 1 → 1              ; |- \\𝑥. 𝑥 <= 1 -> 1
            ⊢ 𝛬a. 𝜆x. x : a → a ⇒        ; |- /\\a. \\x. x : a -> a =>
            1 <: 1 -- a comment          ; |- 1 <: 1
            1                            ; |- 1 =>
            f : Bot |- f \\x. x x        ; f : Bot |- f (\\x. x x) =>
            a, a <: a |- a <: a          ; a, a1 <: a |- a1 <: a1
            """)
    void readsOtherSpellings(String text, String canonical) {
        assertThat(Printer.ascii().print(BOUNDED.read(text))).isEqualTo(canonical);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            a |- a <: b              ; 11 ; unbound type variable b
            |- \\x. y =>             ; 8  ; unbound term variable y
            |- ^p <: 1               ; 5  ; unbound existential variable ^p
            |- forall a. 1 <: 1      ; 11 ; unused quantifier variable a: in bounded it must occur in the type
            |- /\\a. (() : a) : 1 => ; 6  ; unused quantifier variable a: in bounded it must occur in the type
            |- Tree 1 <: 1           ; 4  ; bounded has no type constructor Tree
            |- (1 -> 1 <: 1          ; 12 ; expected ')', but found '<:'
            |- 1 <:                  ; 8  ; expected a type, but the text ends
            a |-                     ; 5  ; expected a judgment, but the text ends
            |- 1 <: 1 $              ; 11 ; the character '$' is not part of the notation
            ^a |- ^a :=< 1           ; 12 ; "'<' stands only in '<:' and '<='; write a trace's instantiation as subtyping"
            ~a, x : a |- x =>        ; 5  ; the subtype variable a is used outside subtyping
            ^p = 1 |- 1 <: 1         ; 4  ; bounded has no solved variables (^a = t) or markers (>^a)
            """)
    void saysWhereAndWhy(String text, int column, String reason) {
        SyntaxError error = refusal(BOUNDED, text);
        assertThat(error.reason()).isEqualTo(reason);
        assertThat(error.column()).isEqualTo(column);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            |- 1 <: Top         ; dk has no Top or Bot
            a <: 1 |- a <: a    ; dk has no bounds on variables
            x : 1 |- x @1 =>    ; dk has no type application (e @A)
            |- [1] <: 1         ; dk has no lists
            |- let x = () in x  ; dk has no let
            |- 1 <: 1 |- 1 <: 1 ; dk has no whole worklists
            |- 1 | 1 <: 1       ; dk has no unions
            |- \\(x : 1). x      ; dk has no annotated lambdas: write (\\x. e : A -> B)
            |- if x             ; dk has no if
            """)
    void refusesByNameWhatACalculusLacks(String text, String reason) {
        assertThat(refusal(new JudgmentReader(DkLanguages.DK), text).reason()).isEqualTo(reason);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "|- \\(x : forall s. ST s Int). if True then x else x =>",
                "|- def rec f = \\x. f x in let rec g = g in def def = g in def =>",
                "a, b |- forall c. {a <: c, c <: b} a & b | c -> (a | b) & c <: Top"
            })
    void readsTheFormsOfTheImpredicativeCalculi(String text) {
        assertThat(Printer.ascii().print(new JudgmentReader(RandomSyntax.LANGUAGE).read(text)))
                .isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"|- Union 1 1 <: Intersection 1 1", "x : Where 1 1 1 |- x =>"})
    void aUsersConstructorIsNeverTakenForASpecialForm(String text) {
        Language open = Language.of("open", Language.Form.OPEN_CONSTRUCTORS);
        assertThat(Printer.ascii().print(new JudgmentReader(open).read(text))).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "inl", "Int", "True", "My Type", "A+B", "Λ"})
    void refusesAConstructorThatCouldNotBeReadBack(String name) {
        assertThatThrownBy(() -> DkLanguages.DK.withType(name, 1)).hasMessageContaining("cannot name a constructor");
        assertThatThrownBy(() -> DkLanguages.DK.withTerm(name, 1)).hasMessageContaining("cannot name a constructor");
    }

    @Test
    void onlyABidirectionalCalculusHasApplicationJudgments() {
        Worklist applied = new JudgmentReader(DkLanguages.DK).read("|- 1 -> 1 * () =>>");
        String reason = "fph has no application judgments (A * e =>>)";
        assertThat(WellFormed.fault(applied, FphLanguages.FPH)).contains(reason);
        assertThat(refusal(new JudgmentReader(FphLanguages.FPH), "|- 1 -> 1 * () =>>")
                        .reason())
                .isEqualTo(reason);
    }

    @Test
    void putsACaretUnderTheFaultOnItsLine() {
        assertThat(refusal(BOUNDED, "a |-\n\ta <: b")).hasMessage("2:7: unbound type variable b\n a <: b\n      ^");
    }

    @Test
    void readsUnderAContextThatTheJudgmentMayShadow() {
        Worklist read = BOUNDED.under(BOUNDED.context("a, x : a")).read("x : 1 |- \\x. x <= a");
        assertThat(Printer.ascii().print(read)).isEqualTo("a, x : a, x1 : 1 |- \\x. x <= a");
    }

    @Test
    void readsBackCasesWhosePartsAreContexts() {
        List<String> parts = List.of(">^p, ^p = 1, a |-", "|-", "a |- a <: a");
        assertThat(Printer.ascii(new JudgmentReader(DkLanguages.DK).readCase(parts)))
                .isEqualTo(parts);
    }

    @Test
    void readsAThousandLevelsAndRefusesPastItsLimits() {
        assertThat(BOUNDED.read("(forall a. a -> ".repeat(1000) + "1" + ")".repeat(1000) + " <: Top")
                        .length())
                .isOne();
        assertThat(refusal(BOUNDED, "(".repeat(100_000)).reason()).isEqualTo("nested deeper than the limit of 5000");
        assertThat(refusal(BOUNDED, "() ".repeat(100_000)).reason()).isEqualTo("nested deeper than the limit of 5000");
        assertThat(refusal(BOUNDED, "a, ".repeat(6000) + "a |- 1").reason())
                .isEqualTo("more entries than the limit of 5000");
        assertThat(refusal(BOUNDED, "x".repeat(2 << 20)).getMessage())
                .contains("limit of 1048576")
                .hasSizeLessThan(200);
    }
}
