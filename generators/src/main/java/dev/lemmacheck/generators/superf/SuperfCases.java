package dev.lemmacheck.generators.superf;

import static dev.lemmacheck.generators.Profile.Rule.CHECK_FORALL;
import static dev.lemmacheck.generators.Profile.Rule.FORALL_RIGHT;
import static dev.lemmacheck.generators.Profile.Rule.INFER_INTRODUCTIONS;

import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.generators.Mixture;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.generators.structure.QuantifierMoves;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import dev.lemmacheck.syntax.superf.SuperfLanguages;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/** The cases of {@code superf} and {@code superf-nodist}. */
@API(status = API.Status.INTERNAL)
public final class SuperfCases {
    private static final int TRIES = 20;

    private static final Profile PROFILE = Profile.of(
                    SuperfLanguages.SUPERF, FORALL_RIGHT, CHECK_FORALL, INFER_INTRODUCTIONS)
            .withIntAndBool();

    private SuperfCases() {}

    /** The shared generators, in SuperF's language. They make some of the judgments, the edits and the enumeration. */
    public static Profile profile() {
        return PROFILE;
    }

    /** Judgments of all three forms. */
    public static Cases judgments() {
        return Mixture.of(4, built("erased System F", (dice, size) -> program(dice, size, 0)))
                .or(9, built("near miss", (dice, size) -> program(dice, size, 2 + size / 4)))
                .or(4, untyped(any -> true))
                .or(2, built("a type and its edit", SuperfCases::subtyping))
                .or(1, built("a quantifier moved", SuperfCases::quantifierMoved))
                .or(2, profile().judgments());
    }

    /** Judgments {@code e =>} on terms without annotations that Algorithm W types, but for a few. */
    public static Cases damasMilner() {
        return built("Damas-Milner", (dice, size) -> {
            SuperfTypes types = SuperfTypes.damasMilner(dice);
            Programs programs = new Programs(dice, types, 0);
            return programs.assumptions().infers(programs.term(programs.anyType(Scope.EMPTY), Scope.EMPTY, size));
        });
    }

    /** Judgments {@code e =>} on terms built with no type in mind. {@code wanted} holds if a few tries suffice. */
    public static Cases untyped(Predicate<Case> wanted) {
        return built("untyped", (dice, size) -> {
            Case subject = untyped(dice, size);
            for (int tried = 1; tried < TRIES && !wanted.test(subject); tried++) {
                subject = untyped(dice, size);
            }
            return subject;
        });
    }

    static Cases built(String how, BiFunction<Dice, Integer, Case> build) {
        return PROFILE.cases(how, (maker, size) -> build.apply(maker.dice(), size));
    }

    private static Case program(Dice dice, int size, int slipOdds) {
        SuperfTypes types = SuperfTypes.firstClass(dice);
        Programs programs = new Programs(dice, types, slipOdds);
        Type goal = programs.anyType(Scope.EMPTY);
        Term term = programs.term(goal, Scope.EMPTY, size * 3 / 4);
        return dice.oneIn(4)
                ? programs.assumptions().infers(term)
                : programs.assumptions().checks(term, goal);
    }

    private static Case subtyping(Dice dice, int size) {
        SuperfTypes types = SuperfTypes.firstClass(dice);
        Type type = types.type(2 + dice.below(1 + size / 3), List.of());
        Type edited = types.changed(type, List.of());
        return Case.of(Worklist.EMPTY.push(
                dice.oneIn(3) ? new Judgment.Subtype(edited, type) : new Judgment.Subtype(type, edited)));
    }

    /** One type where another is wanted. They differ in whether a quantifier stands inside an arrow or before it. */
    private static Case quantifierMoved(Dice dice, int size) {
        SuperfTypes types = SuperfTypes.firstClass(dice);
        Type quantified = types.quantified(3 + dice.below(1 + size / 6), List.of());
        Type other = types.type(1 + dice.below(1 + size / 6), List.of());
        Type inside = dice.oneIn(4) ? new Type.Arrow(quantified, other) : new Type.Arrow(other, quantified);
        Type outside = dice.pick(QuantifierMoves.of(inside));
        // Only the inward direction needs a rule of its own.
        boolean inward = !dice.oneIn(4);
        Type given = inward ? outside : inside;
        Type wanted = inward ? inside : outside;
        Assumptions assumptions = new Assumptions(types);
        return switch (dice.below(3)) {
            case 0 -> Case.of(Worklist.EMPTY.push(new Judgment.Subtype(given, wanted)));
            case 1 -> assumptions.checks(assumptions.assume(given), wanted);
            default ->
                assumptions.infers(new Term.App(
                        assumptions.assume(new Type.Arrow(wanted, types.base())), assumptions.assume(given)));
        };
    }

    private static Case untyped(Dice dice, int size) {
        SuperfTypes types = SuperfTypes.firstClass(dice);
        Assumptions assumptions = new Assumptions(types);
        return assumptions.infers(new UntypedTerms(dice, types, assumptions).term(List.of(), size * 3 / 4));
    }
}
