package dev.lemmacheck.generators;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.declarative.Answer;
import dev.lemmacheck.declarative.Specification;
import dev.lemmacheck.declarative.bounded.BoundedSpecifications;
import dev.lemmacheck.declarative.dk.DkSpecifications;
import dev.lemmacheck.declarative.elementary.ElementarySpecifications;
import dev.lemmacheck.generators.bounded.BoundedCases;
import dev.lemmacheck.generators.dk.DkCases;
import dev.lemmacheck.generators.elementary.ElementaryCases;
import dev.lemmacheck.generators.structure.Scopes;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.JudgmentReader;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Size;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import dev.lemmacheck.syntax.bounded.BoundedLanguages;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The specifications are the judges of what is said to be derivable by construction. */
class DerivabilityTest {
    static Stream<Arguments> calculi() {
        return Stream.of(
                Arguments.argumentSet("bounded", BoundedCases.profile(), BoundedSpecifications.bounded()),
                Arguments.argumentSet("bounded-mono", BoundedCases.mono(), BoundedSpecifications.mono()),
                Arguments.argumentSet("elementary", ElementaryCases.profile(), ElementarySpecifications.elementary()),
                Arguments.argumentSet("dk", DkCases.profile(), DkSpecifications.dk()),
                Arguments.argumentSet("dk-noinfer", DkCases.noInfer(), DkSpecifications.noInfer()),
                Arguments.argumentSet("dk-worklist", DkCases.worklist(), DkSpecifications.dk()));
    }

    private static void assertDerivable(
            Profile profile, Specification specification, BiFunction<Maker, Worklist, Worklist> build) {
        int derived = 0;
        for (int index = 0; index < 100; index++) {
            Maker maker = new Maker(profile, Samples.dice(index));
            Worklist worklist = build.apply(maker, maker.context(8));
            Samples.assertWellFormed(Case.of(worklist), profile.language());
            Answer answer = specification.judge(worklist);
            assertThat(answer).as(() -> Printer.ascii().print(worklist)).isNotInstanceOf(Answer.NotDerivable.class);
            derived += answer instanceof Answer.Derivable ? 1 : 0;
        }
        assertThat(derived).isGreaterThan(90);
    }

    private static Worklist subtyping(Maker maker, Worklist context, boolean up) {
        Type type = maker.type(context, 9);
        return context.push(
                up
                        ? new Judgment.Subtype(type, maker.properSupertype(context, type))
                        : new Judgment.Subtype(maker.properSubtype(context, type), type));
    }

    @ParameterizedTest
    @MethodSource("calculi")
    void whatIsBuiltFromTheRulesIsDerivable(Profile profile, Specification specification) {
        assertDerivable(profile, specification, (maker, context) -> subtyping(maker, context, true));
        assertDerivable(profile, specification, (maker, context) -> subtyping(maker, context, false));
        assertDerivable(
                profile,
                specification,
                (maker, context) ->
                        maker.checking(context, maker.type(context, 7), 15).checks());
        assertDerivable(
                profile,
                specification,
                (maker, context) -> maker.inferring(context, 20).checks());
        assertDerivable(
                profile,
                specification,
                (maker, context) ->
                        maker.inferring(context, maker.type(context, 5), 15).infers());
        assertDerivable(
                profile, specification, (maker, context) -> maker.withExistentials(maker.derivableWorklist(25)));
    }

    @ParameterizedTest
    @MethodSource("calculi")
    void aboutHalfOfTheCasesAreDerivable(Profile profile, Specification specification) {
        for (Cases cases : List.of(profile.judgments(), profile.worklists())) {
            long derivable = Samples.draw(cases, 400, 20).stream()
                    .filter(subject -> specification.judge(subject.first()) instanceof Answer.Derivable)
                    .count();
            assertThat(derivable / 400.0).isBetween(0.35, 0.67);
        }
    }

    @Test
    void supertypesEndWhereEveryVariableIsAMonotype() {
        Worklist context =
                new JudgmentReader(BoundedLanguages.BOUNDED).context("x <: forall a. (a -> 1) -> (a -> 1) -> a");
        Type variable = Objects.requireNonNull(Scopes.variable(context.last()));
        for (int index = 0; index < 3_000; index++) {
            assertThat(Size.exceeds(
                            new Maker(BoundedCases.naive(), Samples.dice(index)).supertype(context, variable), 2_000))
                    .isFalse();
        }
    }
}
