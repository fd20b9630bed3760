package plugins;

import static dev.lemmacheck.declarative.Premises.checks;
import static dev.lemmacheck.declarative.Premises.none;
import static dev.lemmacheck.declarative.Premises.provided;

import dev.lemmacheck.algorithmic.Algorithm;
import dev.lemmacheck.algorithmic.Run;
import dev.lemmacheck.algorithmic.RunRecorder;
import dev.lemmacheck.declarative.Answer;
import dev.lemmacheck.declarative.Rule;
import dev.lemmacheck.declarative.RuleSystem;
import dev.lemmacheck.declarative.Shape;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.generators.Recipe;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Catalog;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Mutant;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Plugin;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.common.Completeness;
import dev.lemmacheck.properties.common.Soundness;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.RuleLabel;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;

/** A calculus of optional values, which takes no rule, algorithm or generator profile from a built-in one. */
public class Options implements Plugin {
    private static final Language LANGUAGE =
            Language.of("options").withType("Opt", 1).withTerm("None", 0).withTerm("Some", 1);
    private static final Shape<Type.Con> OPT = Shape.constructor("Opt", 1);

    private static final RuleSystem RULES = RuleSystem.of(List.of(
            Rule.check("DeclLit", "() <= 1", Term.Literal.class, Shape.BASE, (g, e, a) -> provided(e.type() == a)),
            Rule.check("DeclNone", "None <= Opt A", "None", OPT, (g, e, a) -> none()),
            Rule.check(
                    "DeclSome",
                    "Some e <= Opt A if e <= A",
                    "Some",
                    OPT,
                    (g, e, a) -> checks(e.get(0), a.arguments().get(0)))));

    private static final Profile PROFILE = Profile.of(LANGUAGE)
            .withChecking(Recipe.of("None", 30, Type.Con.class, (terms, g, a, size) -> new Term.Con("None", List.of())))
            .withChecking(Recipe.of(
                    "Some",
                    60,
                    Type.Con.class,
                    (terms, g, a, size) -> new Term.Con(
                            "Some", List.of(terms.check(g, a.arguments().get(0), size - 1)))));

    private static final Cases OPTIONAL = PROFILE.cases(
            "an optional value",
            (maker, size) ->
                    Case.of(maker.checking(Worklist.EMPTY, opt(maker.monotype(Worklist.EMPTY, 1 + size / 8)), size / 2)
                            .checks()));

    @Override
    public List<Calculus> calculi(Catalog builtIn) {
        return List.of(Calculus.of("options", "optional values", LANGUAGE, PROFILE::judgments)
                .withSpecification(RULES)
                .withAlgorithm(new Peeling(true))
                .withProperties(() -> List.of(
                        Soundness.property("mine", OPTIONAL),
                        Completeness.property("mine", OPTIONAL),
                        new Property(
                                "lifting",
                                "mine",
                                "If e <= A then e <= Opt A.",
                                Expectation.HOLDS,
                                OPTIONAL,
                                Options::lifting)))
                .withMutants(
                        () -> List.of(Mutant.of("shallow", "Some does not check its argument.", new Peeling(false)))));
    }

    private static Type opt(Type type) {
        return new Type.Con("Opt", List.of(type));
    }

    private static Outcome lifting(Case subject, Trial trial) {
        Worklist premise = subject.first();
        if (!(premise.last() instanceof Judgment.Check goal) || !(trial.judge(premise) instanceof Answer.Derivable)) {
            return new Outcome.Vacuous("the premise fails");
        }
        Worklist conclusion = premise.rest().push(new Judgment.Check(goal.term(), opt(goal.type())));
        Answer answer = trial.judge(conclusion);
        if (answer instanceof Answer.Unknown unknown) {
            return new Outcome.Inconclusive(unknown.reason());
        }
        return answer instanceof Answer.Derivable
                ? Outcome.HELD
                : new Outcome.Falsified("the conclusion fails", "It has no derivation.", conclusion);
    }

    private record Peeling(boolean deep) implements Algorithm {
        @Override
        public List<RuleLabel> rules() {
            return List.of(
                    new RuleLabel("Lit", "() <= 1"),
                    new RuleLabel("None", "None <= Opt A"),
                    new RuleLabel("Some", "Some e <= Opt A  -->  e <= A"));
        }

        @Override
        public Run run(Worklist input) {
            return peel(input, new RunRecorder());
        }

        private Run peel(Worklist state, RunRecorder run) {
            if (!(state.last() instanceof Judgment.Check goal)) {
                return run.rejected(state);
            }
            if (goal.term() instanceof Term.Literal literal && literal.type() == goal.type()) {
                run.fired("Lit", state);
                return run.accepted();
            }
            if (goal.term() instanceof Term.Con term && goal.type() instanceof Type.Con type) {
                run.fired(term.name(), state);
                return term.name().equals("Some") && deep
                        ? peel(
                                state.rest()
                                        .push(new Judgment.Check(
                                                term.arguments().get(0),
                                                type.arguments().get(0))),
                                run)
                        : run.accepted();
            }
            return run.rejected(state);
        }
    }
}
