package dev.lemmacheck.declarative.targets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.JudgmentReader;
import dev.lemmacheck.syntax.Language.Form;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.WellFormed;
import dev.lemmacheck.syntax.Worklist;
import dev.lemmacheck.syntax.bounded.BoundedLanguages;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TargetTest {
    private static final JudgmentReader READER = new JudgmentReader(
            BoundedLanguages.BOUNDED.with(Form.UNUSED_QUANTIFIERS).extended());

    /** The least type of the term that the text encodes, or why it has none. */
    private static String typeOf(Target target, Encoding encoding, String text) {
        Worklist judgment = READER.read(text + " =>");
        try {
            Term term = ((Judgment.Infer) judgment.last()).term();
            return Printer.ascii()
                    .print(target.typeOf(judgment.rest(), encoding.decode(target, judgment.rest(), term)));
        } catch (IllTyped refused) {
            return String.valueOf(refused.getMessage());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            |- /\\a. (\\x. x : a -> a) : a -> a           ; forall a. a -> a
            f : forall a. a -> a |- f @(forall b. b -> b) f ; forall b. b -> b
            b, f : forall a b. a -> b |- f @b              ; forall b1. b -> b1
            |- /\\a. 42 : Int                              ; forall a. Int
            f : forall a. a -> a |- f ()                   ; a term of type forall a. a -> a is applied to a term
            f : 1 -> 1 |- f @1                             ; a term of type 1 -> 1 is applied to a type
            f : Int -> 1 |- f True                         ; a term of type Bool stands where Int is expected
            a, b, x : a |- (x : b)                         ; a term of type a stands where b is expected
            |- (() : Top)                                  ; Top is no type of System F
            x : [Bot] |- ()                                ; Bot is no type of System F
            a <: 1 |- ()                                   ; a variable has the bound 1
            ^a |- ()                                       ; the context declares more than type variables and term variables
            |- \\x. x                                      ; the term encodes no term of System F
            """)
    void systemF(String judgment, String expected) {
        assertThat(typeOf(new SystemF(), Encoding.SUBSUMPTIONS, judgment)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a <: 1 -> 1, b <: a, f : b |- f ()                          ; 1
            a <: (forall b. b), f : a |- f @Top                         ; Top
            f : Top -> 1 |- (f : 1 -> Top)                              ; 1 -> Top
            a <: 1, f : forall (b <: 1). b |- f @a                      ; a
            f : forall (a <: 1). a -> a |- (f : forall (b <: 1). b -> 1) ; forall (b <: 1). b -> 1
            f : 1 -> 1 |- (f : Top -> 1)                                ; a term of type 1 -> 1 stands where Top -> 1 is expected
            f : forall (a <: 1). a |- f @Top                            ; the type argument Top is not below the bound 1
            f : forall a. a |- (f : forall (a <: 1). a)                 ; a term of type forall a. a stands where forall (a <: 1). a is expected
            f : forall a. a |- (f : 1)                                  ; a term of type forall a. a stands where 1 is expected
            a <: 1 |- (() : a)                                          ; a term of type 1 stands where a is expected
            a, x : a |- x ()                                            ; a term of type a is applied to a term
            x : Bot |- x                                                ; Bot is no type of kernel F<:
            """)
    void kernel(String judgment, String expected) {
        assertThat(typeOf(KernelFsub.withBounds(), Encoding.SUBSUMPTIONS, judgment))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            f : Top -> 1 |- f f                  ; 1
            |- (\\x. x : 1 -> Top)               ; 1 -> Top
            |- (() : Top)                        ; the term encodes no term of F<: without bounds
            |- /\\(a <: 1). () : 1               ; a variable has the bound 1
            f : forall (a <: 1). a |- ()         ; a variable has the bound 1
            """)
    void withoutBounds(String judgment, String expected) {
        assertThat(typeOf(KernelFsub.withoutBounds(), Encoding.BINDERS, judgment))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            f : forall a. a -> a |- (f : 1 -> 1) ()               ; 1
            a |- ((\\x. x : a -> a) : forall b. b -> b)            ; forall b. b -> b
            |- ((() : forall a. 1) : 1)                           ; 1
            f : 1 -> forall a. a |- (\\x. (f x : 1) : 1 -> 1)      ; 1 -> 1
            f : 1 -> forall a. a |- (f : 1 -> 1)                  ; a term of type 1 -> forall a. a stands where 1 -> 1 is expected
            f : forall a. a -> 1 |- (f : (forall b. b) -> 1)      ; a quantifier is instantiated with forall b. b, which is no monotype
            a, x : a |- (x : forall b. b)                         ; a term of type forall a1. a stands where forall b. b is expected
            """)
    void typeAssignment(String judgment, String expected) {
        assertThat(typeOf(new TypeAssignment(), Encoding.QUANTIFIER_STEPS, judgment))
                .isEqualTo(expected);
    }

    @Test
    void refusesUnboundVariables() {
        Name name = Name.of("a");
        assertThatThrownBy(() -> new SystemF().typeOf(Worklist.EMPTY, new TargetTerm.Var(name)))
                .hasMessage("a term variable is unbound");
        TargetTerm lambda = new TargetTerm.Lam(name, new Type.Var(name), TargetTerm.Literal.UNIT);
        assertThatThrownBy(() -> new SystemF().typeOf(Worklist.EMPTY, lambda))
                .hasMessage("the type variable a is unbound");
    }

    @Test
    void mapsOnlyOverTheNamedConstructorWithFunctionsThatFit() {
        Worklist context = READER.context("f : Int -> Bool, xs : [Int], ys : [Bool]");
        List<TargetTerm> names = context.entries().stream()
                .<TargetTerm>map(entry -> new TargetTerm.Var(((Declaration) entry).name()))
                .toList();
        List<TargetTerm> function = names.subList(0, 1);
        SystemF target = new SystemF();
        assertThat(target.typeOf(context, new TargetTerm.Lift("List", function, names.get(1))))
                .isEqualTo(READER.type("[Bool]"));
        assertThatThrownBy(() -> target.typeOf(context, new TargetTerm.Lift("List", function, names.get(2))))
                .hasMessage("a term of type Bool stands where Int is expected");
        assertThatThrownBy(() -> target.typeOf(context, new TargetTerm.Lift("Pair", function, names.get(1))))
                .hasMessage("a term of type [Int] is mapped over as another constructor");
    }

    /** Why Theorem 3.8 is tested on the calculus's own types: no annotation of this term is a term of it. */
    @Test
    void kernelTypesAnUnusedQuantifierThatBoundedLacks() {
        TargetTerm constant = new TargetTerm.TLam(Name.of("a"), Type.Extreme.TOP, TargetTerm.Literal.UNIT);
        Type type = KernelFsub.withBounds().typeOf(Worklist.EMPTY, constant);
        assertThat(Printer.ascii().print(type)).isEqualTo("forall a. 1");
        assertThat(WellFormed.is(Worklist.EMPTY, type, BoundedLanguages.BOUNDED))
                .isFalse();
    }

    @Test
    void coerciveTranslationDoesNotCaptureAVariableOfTheBound() {
        Name name = Name.of("a");
        Type shadowing = new Type.Forall(name, new Type.Var(name), new Type.Var(name));
        assertThat(Printer.ascii().print(Translation.COERCIVE.type(shadowing))).isEqualTo("forall a1. (a1 -> a) -> a1");
    }
}
