package dev.lemmacheck.declarative.superf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.declarative.Answer;
import dev.lemmacheck.syntax.Derivation;
import dev.lemmacheck.syntax.JudgmentReader;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.SpecialForms;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Witness;
import dev.lemmacheck.syntax.Worklist;
import dev.lemmacheck.syntax.superf.SuperfLanguages;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SuperfSystemTest {
    private static final SuperfSystem SYSTEM = SuperfSystem.standard();
    private static final String PRELUDE = "poly : (forall a. a -> a) -> Int, choose : forall a. a -> a -> a,"
            + " map : forall a b. (a -> b) -> [a] -> [b], ints : [Int], run : forall a. (forall s. ST s a) -> a,"
            + " new : forall s. ST s (Ref s) |- ";

    private static Worklist read(String judgment) {
        return new JudgmentReader(SuperfLanguages.SUPERF).read(PRELUDE + judgment);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\x. x x =>",
                "(\\p. (p 1, p True)) (\\x. x) <= (Int, Bool)",
                "\\x. poly (x : forall a. a -> a) =>",
                "\\x. let y = (choose x (\\z. z) : forall a. a -> a) in (y 0, y True) <= (forall a. a -> a) -> (Int, Bool)",
                "let rec f = \\x. f in f =>",
                "map (\\x. if True then x else ()) ints <= [Top]",
                "forall a. Int -> a -> a <: Int -> forall a. a -> a",
                "Int -> forall a. a -> a <: forall a. Int -> a -> a",
                "forall a. [a] <: [forall a. a -> a]",
                "ST (forall a. a) Int <: ST Bot Int"
            })
    void derivesWithBoxes(String judgment) {
        assertThat(SYSTEM.judge(read(judgment))).isInstanceOf(Answer.Derivable.class);
        Problem problem = new Problem(read(judgment));
        assertThat(new Refuter(problem).refutes()).isFalse();
        assertThat(new Refuter(problem).refutesWithBoxes()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\x. 1 x =>",
                "if 1 then 2 else 3 =>",
                "(\\x. x : forall a b. a -> b) =>",
                "poly (choose 1) =>",
                "poly (\\x. choose x 1) =>",
                "map poly ints =>",
                "(let rec f = \\x. if x then 1 else f 2 in f) True =>",
                "Int -> Int <: Top -> Int",
                "ST Int Int <: ST Top Int",
                "(forall a. a -> a) -> Int <: (Int -> Int) -> Int"
            })
    void refutes(String judgment) {
        assertThat(SYSTEM.judge(read(judgment))).isEqualTo(new Answer.NotDerivable());
    }

    @Test
    void doesNotKnowOfATermThatOnlyLoops() {
        assertThat(SYSTEM.judge(read("(\\x. x x) (\\x. x x) =>"))).isInstanceOf(Answer.Unknown.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\x. poly x =>", "(\\x. poly (\\z. x z)) (\\y. y) =>"})
    void boxesKeepAParameterFromAPolymorphicType(String judgment) {
        assertThat(SYSTEM.withBoxes(read(judgment), rule -> {})).isEqualTo(Finding.REFUTED);
        assertThat(SYSTEM.judge(read(judgment))).isInstanceOf(Answer.Unknown.class);
    }

    /** A variant may read more than the rules know. An existential variable is not a rigid one, and no judgment is skipped. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "^a |- ^a <: Int",
                "|- Int <: Bool |- Int <: Int",
                "|- 1 => _ <: Bool",
                "a <: Int |- a <: Int",
                "|- Nil =>"
            })
    void doesNotKnowOfFormsThatItsRulesLack(String judgment) {
        Language wider = SuperfLanguages.SUPERF
                .with(Language.Form.EXISTENTIALS, Language.Form.WORKLISTS, Language.Form.BOUNDS)
                .withTerm("Nil", 0);

        Worklist worklist = new JudgmentReader(wider).read(judgment);

        assertThat(SYSTEM.judge(worklist)).isInstanceOf(Answer.Unknown.class);
        assertThat(SYSTEM.withBoxes(worklist, rule -> {})).isEqualTo(Finding.UNDECIDED);
        assertThat(SYSTEM.byWitness(worklist, Witness.NONE, rule -> {})).isEqualTo(Finding.UNDECIDED);
    }

    @Test
    void trustsNoWitness() {
        Type r = new Type.Var(Name.of("r"));
        Type absurd = new Type.Con(SpecialForms.WHERE, List.of(Type.Base.INT, new Type.Arrow(Type.Base.INT, r), r));
        Witness witness = new Witness(Map.of(
                Name.of("bounds"),
                new Type.Forall(Name.of("r"), Type.Extreme.TOP, absurd),
                Name.of("type"),
                r,
                new Name("term", 0),
                r));
        assertThat(SYSTEM.byWitness(read("1 2 =>"), witness, rule -> {})).isEqualTo(Finding.REFUTED);
        Witness wrongType = new Witness(Map.of(Name.of("bounds"), Type.Extreme.TOP, Name.of("type"), Type.Base.BOOL));
        assertThat(SYSTEM.byWitness(read("1 =>"), wrongType, rule -> {})).isEqualTo(Finding.UNDECIDED);
    }

    @Test
    void showsBoxesAndBounds() {
        Answer answer = SYSTEM.judge(new JudgmentReader(SuperfLanguages.SUPERF).read("\\x. x 1 =>"));
        Derivation boxed =
                ((Answer.Derivable) answer).derivations().get(0).premises().get(0);
        assertThat(Printer.ascii().print(boxed.context(), boxed.claim()))
                .isEqualTo("|- \\x. x 1 <= forall t1 t2 t3. {t1 <: Int -> t3, Box_x t3 <: t2} t1 -> t2");
    }
}
