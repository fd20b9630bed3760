package dev.lemmacheck.properties.fph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.algorithmic.fph.FphAlgorithms;
import dev.lemmacheck.algorithmic.fph.Names;
import dev.lemmacheck.algorithmic.fph.Problem;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trials;
import dev.lemmacheck.syntax.JudgmentReader;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Worklist;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FphAlgorithmLemmasTest {
    private static final Calculus FPH = FphCalculi.all().get(0);
    private static final JudgmentReader READER = new JudgmentReader(FPH.language());

    static Stream<String> lemmas() {
        return Stream.concat(
                        FphAlgorithmLemmas.ofRuns(FphCalculi.judgments()).stream(),
                        FphAlgorithmLemmas.ofUnification(FphCalculi.judgments()).stream())
                .map(Property::name);
    }

    private static Property property(String name) {
        return FPH.property(name).orElseThrow();
    }

    private static Calculus mutant(String name) {
        return Trials.mutant(FPH, name);
    }

    @ParameterizedTest
    @MethodSource("lemmas")
    void holds(String lemma) {
        Trials.assertHolds(FPH, property(lemma), 250);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            df2-ignores-flag;          determinism;               ^p, c : Mono ^p |- 1 <: ^p;                  clauses df1 and df2 overlap
            uf1-skipped;               measure;                   \\x. (\\y. ()) x;                            clause uf1 does not decrease the measure
            ur4-no-occurs-check;       termination;               ^p, ^q |- Exactly (T ^p ^q ^p) <: T [^p] [^q] ^q;  the algorithm loops
            ur4-no-occurs-check;       acyclicity;                \\x. x x;                                    after clause ur4, a variable reaches itself
            ur4-shallow-occurs-check;  acyclicity;                ^p, ^q, c : Equal ^q [^p] |- ^p <: [^q];     after clause ur4, a variable reaches itself
            uf2-no-occurs-check;       acyclicity;                ^p |- [^p] <: ^p;                            after clause uf2, a variable reaches itself
            dr2-through-new-variable;  quantifier-rank;           ^p |- ^p <: 1;                               after clause dr2, the quantifier rank has grown
            dr1-no-mkmono;             well-formedness;           ^p, c : Mono ^p |- ^p <: [forall a. a];      after clause dr1, a monomorphic variable has a bound that is not monomorphic
            gen-as-printed;            well-formedness;           x : forall a. a |- x () () =>;               after clause alg-gen, a variable is outside the domain
            e5-no-escape-check;        unification-soundness;     ^p |- [forall a. a -> a] <: [forall a. a -> ^p];  a solution of the result does not solve the call
            s2-no-escape-check;        unification-soundness;     ^p |- [^p] <: forall a. [a];                 a solution of the result does not solve the call
            df4-no-join;               unification-soundness;     ^p, c : Above ^p 1 |- forall a. a <: ^p;     a solution of the result breaks the constraint
            df2-instantiates-at-once;  unification-completeness;  ^p, t : forall a. [a] |- forall a. [a] <: ^p;  the result loses a solution
            ur3-skipped;               unification-completeness;  ^p, ^q, c : Mono ^p, d : Above ^q ^p, t : 1 |- Exactly ^p <: ^q;  a call that has a solution fails
            j1-keeps-bottom;           join-intersection;         ^p |- Both (forall a. a) 1 <: 1;             a solution of the result does not solve the call
            j3-quantifies-nothing;     join-intersection;         ^p |- Both (forall a. [a]) (forall a. [a]) <: forall a. [a];  the join lacks a type of both schemes
            """)
    void failsOnlyOnTheMutant(String mutant, String lemma, String judgment, String cause) {
        assertThat(Trials.test(mutant(mutant), property(lemma), judgment))
                .isInstanceOfSatisfying(
                        Outcome.Falsified.class,
                        found -> assertThat(found.cause()).isEqualTo(cause));
        assertThat(Trials.test(FPH, property(lemma), judgment)).isNotInstanceOf(Outcome.Falsified.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            well-formedness;           ur4-shallow-occurs-check uf2-no-occurs-check m1-allows-quantifiers m6-passes-flag-on m7-keeps-flag
            well-formedness;           gen-as-printed gen-nothing n2-skipped iabs-polymorphic-parameter iabs-keeps-flags
            unification-soundness;     e4-stale-constraint s2-no-escape-check dr3-forgets-bound dr3-keeps-bound df4-no-join
            unification-completeness;  s2-escape-check-too-wide ur2-skipped uf1-skipped df2-instantiates-at-once
            join-intersection;         e5-no-escape-check ur3-skipped j1-keeps-bottom j3-quantifies-nothing
            """)
    void generatedCasesKill(String lemma, String mutants) {
        Property property = property(lemma);
        assertThat(Arrays.asList(mutants.split(" ")))
                .allMatch(name ->
                        Trials.firstFailure(mutant(name), property, 3_000).isPresent());
    }

    /** A case that breaks a premise says nothing, whatever the algorithm does with it. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ^p, c : Equal ^p [^p] |- ^p <: 1
            ^p, c : Equal ^p 1, d : Equal ^p Int |- ^p <: 1
            ^p, c : Mono ^p |- ^p <: forall a. a -> a
            ^p, c : Mono ^p, t : forall a. 1 |- ^p <: forall a. 1
            ^p, t : [1] |- forall a. Given (Equal a ^p) [1] <: ^p
            ^p, t : ^p |- ^p <: ^p
            x : 1 |- x =>
            """)
    void completenessNeedsItsPremises(String judgment) {
        assertThat(Trials.test(FPH, property("unification-completeness"), judgment))
                .isInstanceOf(Outcome.Vacuous.class);
    }

    /** The scheme of {@code choose id}, from section 6.1. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (forall b. b -> b) -> forall b. b -> b;    true
            forall c. (c -> c) -> c -> c;              true
            forall c. ([c] -> [c]) -> [c] -> [c];      true
            (forall b. b -> b) -> Int -> Int;          false
            (Int -> Bool) -> Int -> Bool;              false
            (forall b. b) -> forall b. b;              false
            """)
    void theModelInterpretsSchemes(String type, boolean member) {
        Worklist input = READER.read("^p |- forall a. Given (Above a (forall b. b -> b)) (a -> a) <: " + type);
        Problem problem = Problem.read(input, new Names(input)).orElseThrow();
        assertThat(new Model(problem.constraint()).contains(problem.left(), problem.right()))
                .isEqualTo(member);
    }

    @Test
    void generatedProblemsAreWellFormedAndSolvableUnlessTheySlip() {
        Property solvable = property("unification-completeness")
                .drawingFrom(new ProblemCases(List.of(ProblemMaker.Kind.values()), 0));
        Property slipping = solvable.drawingFrom(new ProblemCases(List.of(ProblemMaker.Kind.values()), 10));
        for (int index = 0; index < 200; index++) {
            Worklist nearMiss = Trials.draw(slipping, index).first();
            assertThat(Problem.read(nearMiss, new Names(nearMiss))).isPresent();
            Worklist input = READER.read(
                    Printer.ascii().print(Trials.draw(solvable, index).first()));
            assertThat(FphAlgorithms.fph().run(input).stuck()).isEmpty();
        }
    }

    @Test
    void generatedCasesFireEveryClause() {
        Set<String> unfired = new HashSet<>();
        FphAlgorithms.fph().rules().forEach(rule -> unfired.add(rule.name()));
        Property property = property("determinism");
        for (int index = 0; index < 10_000 && !unfired.isEmpty(); index++) {
            FphAlgorithms.fph()
                    .run(Trials.draw(property, index).first())
                    .steps()
                    .forEach(step -> unfired.remove(step.rule()));
        }
        assertThat(unfired).isEmpty();
    }
}
