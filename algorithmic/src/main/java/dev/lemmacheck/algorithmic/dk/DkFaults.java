package dev.lemmacheck.algorithmic.dk;

import static dev.lemmacheck.algorithmic.dk.Plan.NO_MATCH;
import static dev.lemmacheck.algorithmic.dk.Plan.plan;

import dev.lemmacheck.algorithmic.Fault;
import dev.lemmacheck.syntax.JudgmentReader;
import dev.lemmacheck.syntax.Size;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import dev.lemmacheck.syntax.dk.DkLanguages;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The faulty algorithms from which mutants are made. */
@API(status = API.Status.INTERNAL)
public final class DkFaults {
    private static final DkAlgorithm DK = DkAlgorithms.dk();

    private DkFaults() {}

    public static List<Fault> ofDk() {
        List<Fault> faults = new ArrayList<>(seenInPublic());
        faults.addAll(slips());
        faults.addAll(MechanicalFaults.of(DK, DK.order().listed(), samples()));
        faults.addAll(inDefinitions());
        faults.addAll(HarmlessChanges.of(DK));
        return faults;
    }

    /** Faults in the two rules that {@code dk-noinfer} does not share with {@code dk}. */
    public static List<Fault> ofNoInfer() {
        DkAlgorithm parent = DkAlgorithms.noInfer();
        List<Rule> own = List.of(VariationRules.UNIT_I_EXVAR, VariationRules.ARROW_I_EXVAR);
        List<Fault> faults = new ArrayList<>(MechanicalFaults.of(parent, own, samples()));
        faults.add(new Fault("no-unit-i-exvar", "Rule 1I=> is deleted and not replaced.", parent.without("1I^a")));
        faults.add(new Fault("no-arrow-i-exvar", "Rule ->I=> is deleted and not replaced.", parent.without("->I^a")));
        return faults;
    }

    /** The kinds of fault that public implementations have had. */
    private static List<Fault> seenInPublic() {
        return List.of(
                new Fault(
                        "forall-left-first",
                        "Rule <:ForallL is tried before <:ForallR.",
                        DK.preferring("<:ForallL", "<:ForallR")),
                replace(
                        "rigid-variables-by-name",
                        "Rule <:Var takes two variables to be the same when they are spelt the same.",
                        SubtypingRules.VAR.doing(
                                Goal.Subtype.class,
                                (goal, context) ->
                                        goal.left() instanceof Type.Var a && goal.right() instanceof Type.Var b
                                                ? plan().provided(a.name()
                                                        .text()
                                                        .equals(b.name().text()))
                                                : NO_MATCH)),
                replace(
                        "arrow-skips-solutions",
                        "Rule <:-> does not apply the solutions of its first premise to its second.",
                        SubtypingRules.ARROW.doing(
                                Goal.Subtype.class,
                                (goal, context) -> goal.left() instanceof Type.Arrow a
                                                && goal.right() instanceof Type.Arrow b
                                        ? plan().subtype(b.from(), a.from()).subtype(a.to(), b.to())
                                        : NO_MATCH)),
                replace(
                        "forall-i-only-lambdas",
                        "Rule ForallI checks only lambdas against a quantified type.",
                        only(
                                TypingRules.FORALL_I,
                                goal -> goal instanceof Goal.Check check && check.term() instanceof Term.Lam)));
    }

    /** Mistakes that no edit of a single item makes. */
    private static List<Fault> slips() {
        return List.of(
                new Fault(
                        "forall-right-skips-existentials",
                        "Rule <:ForallR leaves an existential variable on the left to <:InstantiateL, occurs check and all.",
                        DK.replacing(
                                "<:ForallR",
                                only(
                                        SubtypingRules.FORALL_R,
                                        goal -> !(goal instanceof Goal.Subtype subtype
                                                && subtype.left() instanceof Type.Ex)))),
                new Fault(
                        "sub-before-forall-i",
                        "Rule Sub is tried before ForallI.",
                        DK.preferring("->I", "ForallI").preferring("Sub", "ForallI")),
                new Fault("sub-before-arrow-i", "Rule Sub is tried before ->I.", DK.preferring("Sub", "->I")),
                new Fault("no-inst-l-reach", "Rule InstLReach is missing.", DK.without("InstLReach")),
                new Fault("no-inst-r-reach", "Rule InstRReach is missing.", DK.without("InstRReach")),
                new Fault("no-exvar-app", "Rule ^aApp is missing.", DK.without("^aApp")),
                replace(
                        "inst-l-solve-ignores-order",
                        "Rule InstLSolve takes any monotype, even one with variables declared further right.",
                        InstantiationRules.L_SOLVE.doing(
                                Goal.InstantiateL.class,
                                (goal, context) -> context.isUnsolved(goal.variable())
                                        ? plan().provided(Monotypes.is(goal.type()))
                                                .solve(goal.variable(), goal.type())
                                        : NO_MATCH)),
                replace(
                        "inst-l-arr-stops",
                        "Rule InstLArr splits its variable and derives neither premise.",
                        InstantiationRules.L_ARR.edited(
                                plan -> new Plan(plan.actions().subList(0, 1)))),
                replace(
                        "inst-r-all-l-guesses-unit",
                        "Rule InstRAllL instantiates the quantifier with 1.",
                        InstantiationRules.R_ALL_L.doing(
                                Goal.InstantiateR.class,
                                (goal, context) -> goal.type() instanceof Type.Forall forall
                                        ? plan().instantiateR(forall.open(Type.Base.UNIT), goal.variable())
                                        : NO_MATCH)),
                replace(
                        "inst-l-reach-splits",
                        "Rule InstLReach makes the later variable an arrow that ends in the earlier one.",
                        InstantiationRules.L_REACH.edited(DkFaults::splitSolutions)),
                replace(
                        "forall-app-drops-variable",
                        "Rule ForallApp drops its existential variable, as <:ForallL does, though its output type may mention it.",
                        TypingRules.FORALL_APP.doing(Goal.Apply.class, (goal, context) -> {
                            if (!(goal.function() instanceof Type.Forall forall)) {
                                return NO_MATCH;
                            }
                            Opened a = Opened.existentially(forall, context);
                            return a.start()
                                    .application(a.body(), goal.argument())
                                    .dropFrom(a.scope());
                        })));
    }

    private static Plan splitSolutions(Plan plan) {
        return new Plan(plan.actions().stream()
                .map(action -> action instanceof Action.Solve solve
                        ? new Action.Solve(
                                solve.variable(), new Type.Arrow(Type.Base.UNIT, solve.solution()), List.of())
                        : action)
                .toList());
    }

    private static List<Fault> inDefinitions() {
        Definitions paper = DK.definitions();
        return List.of(
                new Fault(
                        "extension-ignores-bindings",
                        "Rule -->Var does not compare the two types.",
                        DK.with(paper.withExtension(ContextExtension.PAPER.notComparing("-->Var")))),
                new Fault(
                        "extension-ignores-solutions",
                        "Rule -->Solved does not compare the two solutions.",
                        DK.with(paper.withExtension(ContextExtension.PAPER.notComparing("-->Solved")))),
                new Fault(
                        "size-ignores-solutions",
                        "Contextual size counts a solved variable as 1.",
                        DK.with(paper.withSize(
                                (context, type) -> Size.in(DkLanguages.DK).of(type)))));
    }

    private static Fault replace(String name, String description, Rule rule) {
        return new Fault(name, description, DK.replacing(rule.name(), rule));
    }

    private static Rule only(Rule rule, Predicate<Goal> where) {
        return rule.doing(rule.concludes(), (goal, context) -> where.test(goal) ? rule.plan(goal, context) : NO_MATCH);
    }

    /** Between them they fire every rule. */
    private static List<Worklist> samples() {
        JudgmentReader reader = new JudgmentReader(DkLanguages.DK);
        return Stream.of(
                        "^p |- forall a. a -> ^p -> 1 <: forall b. b -> ^p -> 1",
                        "^p, ^q |- ^p <: (forall a. a) -> (^q -> 1) -> forall b. 1",
                        "a, ^p, ^q |- ^p -> a -> 1 <: ^q -> a -> 1",
                        "^p, ^q |- ^q -> 1 <: ^p",
                        "^p, ^q |- ^p <: 1",
                        "|- (\\x. () : forall a. a -> 1) (\\f. f ()) =>",
                        "^p |- (forall a. a) -> 1 -> forall a. a <: ^p",
                        "|- () <= 1",
                        "f : forall a. a -> a |- f (\\x. ()) =>")
                .map(reader::read)
                .toList();
    }
}
