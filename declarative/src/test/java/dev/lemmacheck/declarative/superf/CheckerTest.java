package dev.lemmacheck.declarative.superf;

import static dev.lemmacheck.declarative.superf.Proofs.chain;
import static dev.lemmacheck.declarative.superf.Proofs.hypothesis;
import static dev.lemmacheck.declarative.superf.Proofs.reflexive;
import static dev.lemmacheck.declarative.superf.Proofs.subtyping;
import static dev.lemmacheck.declarative.superf.Proofs.typing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.syntax.JudgmentReader;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.superf.SuperfLanguages;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckerTest {
    private static final SuperfSystem SYSTEM = SuperfSystem.standard();
    private static final Ty INT = Ty.base(Type.Base.INT);
    private static final Ty STRANGER = new Ty.Con("'Stranger", List.of());
    private static final Name X = Name.of("x");
    private static final Term VAR_X = new Term.Var(X);

    private final Ty.Var a = new Ty.Var();
    private final Quantifier anyA = new Quantifier(List.of(a), List.of());

    private static Problem problem(String text) {
        return new Problem(new JudgmentReader(SuperfLanguages.SUPERF).read(text));
    }

    private static Optional<String> fault(Context context, Proof proof) {
        return SYSTEM.checker(problem("() =>")).fault(context, proof.conclusion(), proof);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(\\x. x x) (\\y. y) =>",
                "\\f. \\x. (f x : Int) <= (Bool -> Int) -> Bool -> Int",
                "let p = \\x. if x then 1 else x in (p True, ()) =>",
                "forall a. Int -> a -> [a] <: Int -> forall a. a -> [a]",
                "g : forall a. ST a Int -> a |- def rec f = \\x. f (g x) in 1 =>"
            })
    void refusesEveryCorruptionOfAValidProof(String judgment) {
        Problem problem = problem(judgment);
        Proof proof = SYSTEM.searched(problem).orElseThrow().step();
        List<Proof> corrupted = corruptions(proof);
        assertThat(corrupted).hasSizeGreaterThan(15);
        for (Proof each : corrupted) {
            assertThat(SYSTEM.checker(problem).fault(problem.context(), proof.conclusion(), each))
                    .isPresent();
        }
    }

    /** The proof with one step changed: its rule, its conclusion or the number of its premises. */
    private static List<Proof> corruptions(Proof proof) {
        List<Proof> all = new ArrayList<>();
        String rule = proof.rule();
        all.add(new Proof("S-Anything", proof.conclusion(), proof.chosen(), proof.premises()));
        if (proof.conclusion() instanceof Bound bound) {
            all.add(new Proof(rule, new Bound(STRANGER, bound.upper()), proof.chosen(), proof.premises()));
            all.add(new Proof(rule, new Bound(bound.lower(), STRANGER), proof.chosen(), proof.premises()));
        } else if (proof.conclusion() instanceof Statement.Typing typing) {
            all.add(new Proof(rule, new Statement.Typing(typing.term(), STRANGER), proof.chosen(), proof.premises()));
            all.add(new Proof(
                    rule,
                    new Statement.Typing(new Term.Var(Name.of("stranger")), typing.type()),
                    proof.chosen(),
                    proof.premises()));
        }
        for (int index = 0; index < proof.premises().size(); index++) {
            List<Proof> fewer = new ArrayList<>(proof.premises());
            Proof premise = fewer.remove(index);
            all.add(new Proof(rule, proof.conclusion(), proof.chosen(), fewer));
            for (Proof corrupt : corruptions(premise)) {
                List<Proof> changed = new ArrayList<>(proof.premises());
                changed.set(index, corrupt);
                all.add(new Proof(rule, proof.conclusion(), proof.chosen(), changed));
            }
        }
        return all;
    }

    @Test
    void refusesAnInconsistentQuantifier() {
        Quantifier absurd = new Quantifier(List.of(a), List.of(new Bound(INT, a), new Bound(a, Ty.BOOL)));
        Proof body = chain(hypothesis(INT, a), hypothesis(a, Ty.BOOL));
        for (Proof lastBound : List.of(hypothesis(INT, Ty.BOOL), subtyping(ExtensionRules.CON, INT, Ty.BOOL), body)) {
            Proof consistency = Proofs.consistent(absurd, List.of(INT), List.of(reflexive(INT), lastBound));
            assertThat(fault(Context.EMPTY, Proofs.underQuantifier(consistency, body)))
                    .isPresent();
        }
    }

    @Test
    void refusesAnInstanceOutsideItsBounds() {
        Ty.Forall union = Tys.union(List.of(INT));
        assertThat(fault(Context.EMPTY, Proofs.instantiate(union, List.of(INT), List.of(reflexive(INT)))))
                .isEmpty();
        assertThat(fault(Context.EMPTY, Proofs.instantiate(union, List.of(Ty.BOOL), List.of())))
                .contains("S-Forall-L");
    }

    @Test
    void refusesToQuantifyAVariableThatIsInUse() {
        Proof consistency = Proofs.unbounded(anyA);
        Proof general = Proofs.generalise(typing(TypingRules.VAR, VAR_X, a), consistency);
        assertThat(fault(Context.EMPTY.with(X, a), general)).contains("T-Forall");
        assertThat(fault(Context.EMPTY, Proofs.underQuantifier(consistency, reflexive(a))))
                .contains("S-Forall-R");
        Context assuming = Context.EMPTY.with(new Quantifier(List.of(), List.of(new Bound(INT, a))));
        assertThat(fault(assuming, Proofs.underQuantifier(consistency, hypothesis(INT, a))))
                .contains("S-Forall-Cov");
        Ty.Forall identity = new Ty.Forall(anyA, new Ty.Fun(a, a));
        Ty distributed = new Ty.Fun(a, new Ty.Forall(anyA, a));
        assertThat(fault(Context.EMPTY, subtyping(SubtypingRules.FORALL_DISTR, identity, distributed, consistency)))
                .contains("S-Forall-Distr");
    }

    @Test
    void refusesAnInstanceThatIsCaptured() {
        Ty.Var b = new Ty.Var();
        Ty.Forall type = new Ty.Forall(new Quantifier(List.of(b), List.of()), new Ty.Fun(b, new Ty.Forall(anyA, b)));
        assertThat(fault(Context.EMPTY, Proofs.instantiate(type, List.of(INT), List.of())))
                .isEmpty();
        assertThat(fault(Context.EMPTY, Proofs.instantiate(type, List.of(a), List.of())))
                .contains("S-Forall-L");
    }

    @Test
    void keepsABoxWhileItsParameterIsInScope() {
        Ty box = new Ty.Box(INT, X);
        Proof unboxed = new Proof(
                "T-Unbox",
                new Statement.Typing(VAR_X, INT),
                List.of(box),
                List.of(typing(TypingRules.VAR, VAR_X, box)));
        assertThat(fault(Context.EMPTY.with(X, box), unboxed)).contains("T-Unbox");
        Proof identity = typing(
                TypingRules.ABS, new Term.Lam(X, VAR_X), new Ty.Fun(INT, INT), typing(TypingRules.VAR, VAR_X, INT));
        assertThat(fault(Context.EMPTY, identity)).contains("T-Var");
    }

    @Test
    void refusesAnAscriptionAtAnotherType() {
        Proof premise = Proofs.subsume(
                typing(TypingRules.VAR, VAR_X, INT), subtyping(SubtypingRules.UNBOX_2, INT, new Ty.Unbox(INT)));
        Context context = Context.EMPTY.with(X, INT);
        assertThat(fault(context, typing(TypingRules.ASC, new Term.Anno(VAR_X, Type.Base.INT), INT, premise)))
                .isEmpty();
        assertThat(fault(context, typing(TypingRules.ASC, new Term.Anno(VAR_X, Type.Base.BOOL), INT, premise)))
                .contains("T-Asc");
    }

    @Test
    void figure3DerivesReflexivity() {
        Ty box = new Ty.Box(INT, X);
        Ty.Forall unused = new Ty.Forall(anyA, box);
        Proof proof = chain(
                subtyping(SubtypingRules.FORALL_R, box, unused, Proofs.unbounded(anyA)),
                Proofs.instantiate(unused, List.of(Ty.TOP), List.of()));
        assertThat(proof.conclusion()).isEqualTo(new Bound(box, box));
        assertThat(fault(Context.EMPTY, proof)).isEmpty();
    }

    @Test
    void figure3DerivesThatBoxesAreCovariant() {
        Ty.Var d = new Ty.Var();
        Ty lower = new Ty.Box(INT, X);
        Ty upper = new Ty.Box(Ty.TOP, X);
        Ty middle = new Ty.Box(a, X);
        Quantifier quantifier =
                new Quantifier(List.of(a, d), List.of(new Bound(a, Ty.TOP), new Bound(d, middle), new Bound(lower, d)));
        List<Ty> solution = List.of(INT, lower);
        List<Proof> met = List.of(Proofs.top(INT), reflexive(lower), reflexive(lower));
        Proof assumed = chain(
                chain(hypothesis(lower, d), hypothesis(d, middle)),
                subtyping(SubtypingRules.CONG_BOUND, middle, upper));
        Proof proof = chain(
                Proofs.underQuantifier(Proofs.consistent(quantifier, solution, met), assumed),
                Proofs.instantiate(new Ty.Forall(quantifier, upper), solution, met));
        assertThat(proof.conclusion()).isEqualTo(new Bound(lower, upper));
        assertThat(fault(Context.EMPTY, proof)).isEmpty();
    }
}
