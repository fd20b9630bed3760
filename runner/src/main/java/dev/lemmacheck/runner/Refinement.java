package dev.lemmacheck.runner;

import dev.lemmacheck.corpus.Account;
import dev.lemmacheck.corpus.Counterexample;
import dev.lemmacheck.generators.Shrinker;
import dev.lemmacheck.properties.Observer;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.JudgmentReader;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Size;
import dev.lemmacheck.syntax.SyntaxError;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** Turns one falsifying case into a stored counterexample: shrunk, tidily named, and explained. */
final class Refinement {
    private final Target target;
    private final long seed;
    private final long index;
    private final Case original;
    private final String cause;
    private volatile Falsifying smallest;

    private record Falsifying(Case subject, Outcome.Falsified outcome) {}

    Refinement(Target target, long seed, long index, Case original, Outcome.Falsified outcome) {
        this.target = target;
        this.seed = seed;
        this.index = index;
        this.original = original;
        this.cause = outcome.cause();
        this.smallest = new Falsifying(original, outcome);
    }

    String cause() {
        return cause;
    }

    /** The smallest case so far, with no explanation. */
    Counterexample soFar() {
        return stored(smallest, List.of());
    }

    /** Shrinks until no smaller case fails, or until {@code hurry} says so. */
    Counterexample finish(Shift shift, BooleanSupplier hurry) {
        Language language = target.calculus().language();
        Trial trial = new Trial(target.calculus(), Observer.NONE);
        Predicate<Case> fails = candidate -> {
            shift.requireOngoing();
            shift.beat();
            return !hurry.getAsBoolean() && keepIfFailing(candidate, trial);
        };
        Case shrunk = new Shrinker(language).shrink(original, fails);
        // What is stored is text, so it is the text that must fail. Tidy names are given up where the names matter.
        JudgmentReader reader = new JudgmentReader(language);
        shift.beat();
        for (Case candidate : List.of(target.property().check().presented(shrunk), shrunk)) {
            if (reread(reader, candidate)
                    .filter(text -> keepIfFailing(text, trial))
                    .isPresent()) {
                break;
            }
        }
        Falsifying last = smallest;
        return stored(last, new Explainer(target.calculus()).accounts(last.subject(), last.outcome()));
    }

    private static Optional<Case> reread(JudgmentReader reader, Case subject) {
        try {
            return Optional.of(reader.readCase(Printer.ascii(subject)));
        } catch (SyntaxError pastTheReadersLimits) {
            return Optional.empty();
        }
    }

    private boolean keepIfFailing(Case candidate, Trial trial) {
        try {
            if (trial.test(target.property(), candidate) instanceof Outcome.Falsified failure
                    && failure.cause().equals(cause)) {
                smallest = new Falsifying(candidate, failure);
                return true;
            }
            return false;
        } catch (RuntimeException | StackOverflowError | AssertionError anotherFailure) {
            // The counterexample in hand matters more than a fault that a neighbour of it provokes.
            return false;
        }
    }

    private Counterexample stored(Falsifying falsifying, List<Account> accounts) {
        return new Counterexample(
                Counterexample.FORMAT,
                target.calculus().name(),
                target.property().name(),
                target.mutant(),
                seed,
                index,
                cause,
                falsifying.outcome().detail(),
                Printer.ascii(original),
                Printer.ascii(falsifying.subject()),
                Size.in(target.calculus().language()).of(falsifying.subject()),
                accounts);
    }
}
