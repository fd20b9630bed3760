package dev.lemmacheck.declarative.fph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.declarative.Tampering;
import dev.lemmacheck.syntax.Claim;
import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Derivation;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.JudgmentReader;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import dev.lemmacheck.syntax.fph.FphLanguages;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FphCheckerTest {
    private static final FphSpecification FPH = FphSpecification.fph();
    private static final JudgmentReader READER = new JudgmentReader(FphLanguages.FPH);
    private static final String CONTEXT =
            "id : forall a. a -> a, ids : [forall a. a -> a], head : forall a. [a] -> a |- ";
    private static final Type IDENTITY = READER.type("forall a. a -> a");

    private static Derivation first(Finding finding) {
        return ((Finding.Derived) finding).first();
    }

    private static Derivation derivation(String goal) {
        return first(FPH.search(READER.read(CONTEXT + goal)));
    }

    private static Derivation node(
            String rule, Worklist context, Term term, Type type, List<Type> guesses, Derivation... premises) {
        return new Derivation(rule, context, new Claim.Infers(term, type), guesses, List.of(premises));
    }

    @ParameterizedTest
    @EnumSource(names = {"TYPING", "TYPING_WITH_INSTANCE", "SYNTAX_DIRECTED", "SYSTEM_F"})
    void refusesEveryChangeToEveryNode(Relation system) {
        Derivation typed = derivation(
                "let f = \\x. head ids x in (f 1, (\\(g : forall a. a -> a). (g True : Bool)) (id : forall a. a -> a)) =>");
        Derivation valid = first(
                system == Relation.SYSTEM_F
                        ? FPH.erase(typed)
                        : FPH.derive(system, typed.context(), FphChecker.termIn(typed), FphChecker.typeIn(typed)));
        assertThat(FPH.fault(system, valid)).isEmpty();

        List<Derivation> tampered = Tampering.all(valid);
        tampered.addAll(Tampering.atEachPremise(
                valid,
                it -> it.claim() instanceof Claim.Infers
                        ? List.of(new Derivation(
                                it.rule(),
                                it.context().push(new Declaration.Binding(Name.of("z"), IDENTITY)),
                                it.claim(),
                                it.guesses(),
                                it.premises()))
                        : List.of()));
        assertThat(tampered)
                .hasSizeGreaterThan(100)
                .allMatch(each -> FPH.fault(system, each).isPresent());
    }

    @Test
    void refusesAPolytypeThatIsGuessedWithoutABox() {
        Worklist judgment = READER.read(CONTEXT + "id =>");
        Term id = ((Judgment.Infer) judgment.last()).term();
        Derivation variable = node("var", judgment.rest(), id, IDENTITY, List.of());
        Type boxed = Boxes.box(IDENTITY);

        assertThat(FPH.fault(
                        Relation.TYPING,
                        node("inst", variable.context(), id, new Type.Arrow(boxed, boxed), List.of(boxed), variable)))
                .isEmpty();
        assertThat(FPH.fault(
                        Relation.TYPING,
                        node(
                                "inst",
                                variable.context(),
                                id,
                                new Type.Arrow(IDENTITY, IDENTITY),
                                List.of(IDENTITY),
                                variable)))
                .contains("rule inst does not apply: a type has a box or a quantifier where none may be");
    }

    /** The search answers that this lambda has no such type, so the rules must not give it one. */
    @Test
    void ruleAbsDoesNotInstantiateTheBodyOfAnAnnotatedLambda() {
        Worklist judgment = READER.read(CONTEXT + "\\(u : 1). (id : forall a. a -> a) <= 1 -> Int -> Int");
        Judgment.Check goal = (Judgment.Check) judgment.last();
        Lambda lambda = Lambda.of(goal.term());
        Derivation body = first(FPH.derive(
                Relation.TYPING,
                lambda.inside(judgment.rest(), Type.Base.UNIT),
                lambda.body(),
                READER.type("Int -> Int")));

        assertThat(FPH.search(judgment)).isInstanceOf(Finding.Impossible.class);
        assertThat(FPH.fault(Relation.TYPING, node("abs", judgment.rest(), goal.term(), goal.type(), List.of(), body)))
                .contains("rule abs does not apply: the lambda is one for rule abs-ann");
    }

    @Test
    void takesNoOtherConstructorForAPair() {
        Term other = new Term.Con("Inl", List.of(Term.Literal.UNIT));

        assertThat(FPH.search(Worklist.EMPTY.push(new Judgment.Infer(other, Continuation.End.DONE))))
                .isEqualTo(new Finding.Refused("rule pair does not apply: the term is no pair"));
    }
}
