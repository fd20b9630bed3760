package dev.lemmacheck.generators.superf;

import static dev.lemmacheck.generators.Profile.Rule.CHECK_FORALL;
import static dev.lemmacheck.generators.Profile.Rule.FORALL_RIGHT;
import static dev.lemmacheck.generators.Profile.Rule.INFER_INTRODUCTIONS;

import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.generators.Mixture;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import dev.lemmacheck.syntax.superf.SuperfLanguages;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** The cases of {@code superf} and {@code superf-nodist}. */
public final class SuperfCases {
    private static final int TRIES = 20;

    private SuperfCases() {}

    /** The shared generators, in SuperF's language. They make the subtypings, the edits and the enumeration. */
    public static Profile profile() {
        return Profile.of(SuperfLanguages.SUPERF, FORALL_RIGHT, CHECK_FORALL, INFER_INTRODUCTIONS)
                .withIntAndBool();
    }

    /** Judgments of all three forms. */
    public static Cases judgments() {
        return Mixture.of(4, built("erased System F", (dice, size) -> program(dice, size, 0)))
                .or(9, built("near miss", (dice, size) -> program(dice, size, 2 + size / 4)))
                .or(4, untyped(any -> true))
                .or(2, built("a type and its edit", SuperfCases::subtyping))
                .or(2, profile().judgments());
    }

    /** Judgments {@code e =>} on terms without annotations that Algorithm W types, but for a few. */
    public static Cases damasMilner() {
        return built("Damas-Milner", (dice, size) -> {
            Stock stock = new Stock(dice, false);
            Programs programs = new Programs(dice, stock, 0);
            return inferring(stock, programs.term(programs.anyType(Programs.Scope.EMPTY), Programs.Scope.EMPTY, size));
        });
    }

    /** Judgments {@code e =>} on terms built with no type in mind, of which {@code wanted} holds if some tries suffice. */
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
        return profile().cases(how, (maker, size) -> build.apply(maker.dice(), size));
    }

    static Case inferring(Stock stock, Term term) {
        return Case.of(stock.judgment(term, new Judgment.Infer(term, Continuation.End.DONE)));
    }

    private static Case program(Dice dice, int size, int slipOdds) {
        Stock stock = new Stock(dice, true);
        Programs programs = new Programs(dice, stock, slipOdds);
        Type goal = programs.anyType(Programs.Scope.EMPTY);
        Term term = programs.term(goal, Programs.Scope.EMPTY, size * 3 / 4);
        return dice.oneIn(4) ? inferring(stock, term) : Case.of(stock.judgment(term, new Judgment.Check(term, goal)));
    }

    private static Case subtyping(Dice dice, int size) {
        Stock stock = new Stock(dice, true);
        Type type = stock.type(2 + dice.below(1 + size / 3), List.of());
        Type edited = new Programs(dice, stock, 0).changed(type, Programs.Scope.EMPTY);
        return Case.of(Worklist.EMPTY.push(
                dice.oneIn(3) ? new Judgment.Subtype(edited, type) : new Judgment.Subtype(type, edited)));
    }

    private static Case untyped(Dice dice, int size) {
        Stock stock = new Stock(dice, true);
        return inferring(stock, new UntypedTerms(dice, stock).term(List.of(), size * 3 / 4));
    }
}
