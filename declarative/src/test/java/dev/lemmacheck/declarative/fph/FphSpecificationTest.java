package dev.lemmacheck.declarative.fph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Claim;
import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Derivation;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.JudgmentReader;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Typing;
import dev.lemmacheck.syntax.Worklist;
import dev.lemmacheck.syntax.fph.FphLanguages;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FphSpecificationTest {
    private static final FphSpecification FPH = FphSpecification.fph();
    private static final JudgmentReader READER = new JudgmentReader(FphLanguages.FPH.with(Language.Form.EXISTENTIALS));
    private static final String CONTEXT = "id : forall a. a -> a, ids : [forall a. a -> a], head : forall a. [a] -> a,"
            + " choose : forall a. a -> a -> a, cons : forall a. a -> [a] -> [a], bots : [forall a. a] |- ";

    private static Worklist read(String goal) {
        return READER.read(goal.contains("|-") ? goal : CONTEXT + goal);
    }

    private static Derivation derivation(String goal) {
        return ((Finding.Derived) FPH.search(read(goal))).first();
    }

    /** {@code B A} is a box. */
    private static Type boxy(Type written) {
        Type type = Boxes.map(written, FphSpecificationTest::boxy);
        return type instanceof Type.Con con && con.name().equals("B") ? Boxes.box(Boxes.content(con)) : type;
    }

    private static String shown(Finding finding) {
        return finding instanceof Finding.Derived derived
                ? Printer.ascii().print(derived.type())
                : finding.getClass().getSimpleName();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            head ids =>;                                            Box# (forall a. a -> a)
            head ids 3 =>;                                          Int
            let h = head ids in h =>;                               forall t. t -> t
            cons (\\x. x) ids =>;                                   [Box# (forall a. a -> a)]
            let h = cons (\\x. x) ids in h =>;                      Impossible
            let h = (cons id ids : [forall a. a -> a]) in h =>;     [forall a. a -> a]
            let h = ids in h =>;                                    [forall a. a -> a]
            \\u. cons id ids =>;                                    Impossible
            (\\x. x) ids =>;                                        [Box# (forall a. a -> a)]
            choose id <= (forall a. a -> a) -> forall a. a -> a;    (forall a. a -> a) -> forall a. a -> a
            \\f. (f 1, f True) =>;                                  Impossible
            \\(f : forall a. a -> a). (f 1, f True) =>;             (forall a. a -> a) -> (Int, Bool)
            \\(u : 1). (id : forall a. a -> a) =>;                  1 -> forall a. a -> a
            \\u. id <= 1 -> forall a. a -> a;                       Impossible
            \\x. x x =>;                                            Impossible
            \\x. cons (\\y. x) ids =>;                              Impossible
            \\y. let x = y in (x 1, x True) =>;                     Impossible
            head bots <= forall a. [a];                             forall a. [a]
            a, x : a |- x <= forall b. b;                           Impossible
            a, f : forall c. c -> [forall a. a -> c], x : a |- f x <= [forall b. b -> b];  Impossible
            x : [forall a b. a -> b] |- x <= [forall b a. a -> b];  Impossible
            l : [forall b. Int], f : forall a. a -> [a] -> 1 |- \\x. f x l =>;  Int -> 1
            x : Box (forall a. a) |- let y = x in y =>;             Box (forall a. a)
            |- forall a. a -> a <: [forall b. b] -> [forall c. c];  [forall b. b] -> [forall b. b]
            |- Int -> forall a. a <: Int -> Int;                    Impossible
            ^a |- ^a <: Int;                                        Undecided
            """)
    void searches(String goal, String expected) {
        assertThat(shown(FPH.search(read(goal)))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            head ids <= B (forall a. a -> a);                 true
            head ids <= forall a. a -> a;                     true
            head ids <= B (forall c. c) -> B (forall c. c);   true
            head ids <= (forall c. c) -> B (forall c. c);     false
            head ids <= B (forall a. [a] -> [a]);             false
            head bots <= B (forall a. [a] -> [a]);            true
            id <= B (forall a. a -> a);                       false
            \\x. x <= forall a. B a -> a;                     true
            \\x. (x : Int) <= B Int -> Int;                   false
            """)
    void givesExactlyABoxyType(String goal, boolean derivable) {
        Worklist judgment = read(goal);
        Judgment.Check check = (Judgment.Check) judgment.last();
        for (Relation system : List.of(Relation.TYPING, Relation.TYPING_WITH_INSTANCE)) {
            Finding found = FPH.derive(system, judgment.rest(), check.term(), boxy(check.type()));
            assertThat(found).isInstanceOf(derivable ? Finding.Derived.class : Finding.Impossible.class);
            assertThat(!(found instanceof Finding.Derived derived) || Alpha.equal(derived.type(), boxy(check.type())))
                    .isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            UNBOXING;       B (Int -> forall a. a) <: Int -> B (forall a. a);    true
            UNBOXING;       B (Int -> forall a. a) <: Int -> forall a. a;        false
            UNBOXING;       forall a. a -> B Int <: forall a. a -> Int;          true
            UNBOXING;       forall a. B a <: forall a. a;                        false
            UNBOXING;       Int <: B Int;                                        false
            UNBOXING;       B (forall a. [a]) <: [Int];                          false
            BOXY_INSTANCE;  B (forall a. [a]) <: [Int];                          true
            BOXY_INSTANCE;  [B (forall a. a)] <: [Int];                          false
            F_INSTANCE;     forall a. [a] <: [forall b. b];                      true
            DM_INSTANCE;    forall a. [a] <: [forall b. b];                      false
            DM_INSTANCE;    forall a. [a] <: forall b. [b -> b];                 true
            """)
    void relates(Relation relation, String goal, boolean related) {
        Judgment.Subtype types = (Judgment.Subtype) read(goal).last();
        assertThat(FPH.relate(relation, boxy(types.left()), boxy(types.right())))
                .isInstanceOf(related ? Finding.Derived.class : Finding.Impossible.class);
    }

    @Test
    void elaboratesIntoSystemF() {
        assertThat(FphElaboration.show(derivation("head ids 3 =>"))).isEqualTo("head @(forall a. a -> a) ids @Int 3");
        assertThat(FphElaboration.of(derivation("|- forall a. a <: forall b. [b]"))
                        .fault())
                .isEmpty();
    }

    @Test
    void translatesWithAnOpenAnnotation() {
        Finding.Derived erased = (Finding.Derived) FPH.erase(derivation("\\x. ids =>"));
        Derivation translated = ((Finding.Derived) FPH.translate(erased.first())).first();
        assertThat(Printer.ascii().print(Worklist.EMPTY, translated.claim()))
                .isEqualTo("|- \\(x : t). (ids : [forall a. a -> a]) => forall t. Box# t -> [forall a. a -> a]");
    }

    @Test
    void theCheckerRefusesWhatIsChanged() {
        Derivation good = derivation("(head ids 3 : Int) =>");
        Derivation boxed = new Derivation(
                "ann",
                good.context(),
                new Claim.Infers(FphChecker.termIn(good), Boxes.box(Type.Base.INT)),
                List.of(),
                good.premises());
        Derivation bare = new Derivation("ann", good.context(), good.claim(), List.of(), List.of());
        Derivation moved = new Derivation("ann", good.context().rest(), good.claim(), List.of(), good.premises());
        assertThat(FPH.fault(Relation.TYPING, good)).isEmpty();
        assertThat(FPH.fault(Relation.TYPING, boxed)).contains("rule ann concludes another type");
        assertThat(FPH.fault(Relation.TYPING, bare)).contains("rule ann does not apply: a premise is missing");
        assertThat(FPH.fault(Relation.TYPING, moved))
                .contains("rule ann does not apply: a premise has another context");
        assertThat(FPH.fault(Relation.SYSTEM_F, good))
                .contains("rule var does not apply: it belongs to another system");
    }

    @Test
    void aWitnessIsNotTrusted() {
        Worklist judgment = read("a, x : a |- x =>");
        Name declared = ((Declaration) judgment.rest().rest().last()).name();
        Typing generalising =
                new Typing(List.of(), new Type.Var(declared), List.of(), List.of(), List.of(declared), List.of());
        assertThat(FPH.follow(judgment, generalising))
                .isEqualTo(new Finding.Refused("rule gen does not apply: a variable is not fresh"));
        assertThat(FPH.follow(read("id id =>"), generalising))
                .isEqualTo(new Finding.Refused("a subterm has no typing"));
    }

    @Test
    void anExponentialTypeIsUndecided() {
        assertThat(FPH.search(read("id ".repeat(40) + "=>"))).isInstanceOf(Finding.Undecided.class);
    }

    /** Section 3.4 allows an annotation whose variable is bound nowhere, and Corollary 5.17 then fails. */
    @Test
    void figure7IsIncompleteForOpenAnnotations() {
        Worklist judgment = read("a |- (\\x. x : a -> a) 3 =>");
        Term.App term = (Term.App) ((Judgment.Infer) judgment.last()).term();
        Type variable = new Type.Var(((Declaration) judgment.rest().last()).name());
        Retyping rules = new Retyping(new FphChecker(table(), Relation.TYPING), new Effort("s"));
        Derivation function = closed(term.function());
        function = rules.instantiate(rules.generalise(function, List.of(variable)), List.of(Type.Base.INT));
        Derivation applied = rules.checker()
                .type("app", Worklist.EMPTY, term, List.of(), List.of(function, closed(term.argument())));

        assertThat(FphChecker.typeIn(rules.unbox(applied, Boxes::unboxed))).isEqualTo(Type.Base.INT);
        assertThat(FPH.derive(Relation.SYNTAX_DIRECTED, Worklist.EMPTY, term, Type.Base.INT))
                .isInstanceOf(Finding.Impossible.class);
    }

    private static Derivation closed(Term term) {
        return ((Finding.Derived) FPH.search(Worklist.EMPTY.push(new Judgment.Infer(term, Continuation.End.DONE))))
                .first();
    }

    private static Map<String, FphRule> table() {
        return Stream.concat(TypingRules.ALL.stream(), RelationRules.ALL.stream())
                .collect(Collectors.toMap(FphRule::name, rule -> rule));
    }
}
