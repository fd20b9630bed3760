package dev.lemmacheck.runner;

import dev.lemmacheck.corpus.Account;
import dev.lemmacheck.corpus.Counterexample;
import dev.lemmacheck.corpus.Tally;
import dev.lemmacheck.generators.Shrinker;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Observer;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.runner.explain.Explainer;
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
import org.jspecify.annotations.Nullable;

/** Turns one falsifying case into a stored counterexample: shrunk, tidily named, and explained. */
final class Refinement {
    /** About what a thorough shrinking takes. */
    static final double THOROUGH_SECONDS = 1;

    /** A lemma that is known to be false has its smallest counterexample in the corpus already. */
    private static final int TRIES_WHEN_REFUTED = 5_000;

    private final Target target;
    private final boolean first;
    private final long seed;
    private final long index;
    private final Case original;
    private final String cause;
    private Case start;
    private volatile Falsifying smallest;

    /**
     * What came of it.
     *
     * @param minimal the result of a thorough shrinking, if there was one
     * @param incident what went wrong while shrinking, if anything did
     */
    record Result(
            Counterexample cutDown,
            @Nullable Counterexample minimal,
            boolean finished,
            Tally.@Nullable Incident incident) {}

    private record Falsifying(Case subject, Outcome.Falsified outcome) {}

    /** @param first whether this is the first failure of its cause in its unit */
    Refinement(Target target, long seed, long index, Case original, Outcome.Falsified outcome, boolean first) {
        this.first = first;
        this.target = target;
        this.seed = seed;
        this.index = index;
        this.original = original;
        this.start = original;
        this.cause = outcome.cause();
        this.smallest = new Falsifying(original, outcome);
    }

    /** Shrinks to a local minimum, and the first failure of a cause thoroughly, as far as the supervisor allows. */
    Result run(Lease lease, Supervisor supervisor) {
        BooleanSupplier hurry = () -> supervisor.cutsShrinkingShort(target, cause);
        try {
            Counterexample cutDown = cutDown(lease, hurry);
            Counterexample minimal =
                    first && !supervisor.localMinimumSuffices(target, cause) ? minimise(lease, hurry) : null;
            return new Result(cutDown, minimal, !hurry.getAsBoolean(), null);
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError | AssertionError thrown) {
            return new Result(
                    soFar(), null, !hurry.getAsBoolean(), Incidents.thrown("shrinking", thrown, index, original));
        }
    }

    /** For a case on which something hangs, so that no more can be done. */
    Result asItStands() {
        return new Result(soFar(), null, true, null);
    }

    /** The smallest case so far, with no explanation. */
    Counterexample soFar() {
        return stored(smallest, List.of());
    }

    /** Shrinks to a local minimum, which is quick. */
    private Counterexample cutDown(Lease lease, BooleanSupplier hurry) {
        return shrink(new Shrinker(target.calculus().language()).local(), lease, hurry);
    }

    /** Goes on to search for the smallest case of all. */
    private Counterexample minimise(Lease lease, BooleanSupplier hurry) {
        Shrinker shrinker = new Shrinker(target.calculus().language())
                .drawingFrom(target.property().cases());
        return shrink(
                target.property().expected() == Expectation.REFUTED ? shrinker.withTries(TRIES_WHEN_REFUTED) : shrinker,
                lease,
                hurry);
    }

    private Counterexample shrink(Shrinker shrinker, Lease lease, BooleanSupplier hurry) {
        Language language = target.calculus().language();
        Trial trial = new Trial(target.calculus(), Observer.NONE);
        Predicate<Case> fails = candidate -> {
            lease.requireHeld();
            lease.beat();
            return !hurry.getAsBoolean() && keepIfFailing(candidate, trial);
        };
        Case shrunk = shrinker.shrink(start, fails);
        start = shrunk;
        // What is stored is text, so it is the text that must fail. Tidy names are given up where the names matter.
        JudgmentReader reader = new JudgmentReader(language);
        lease.beat();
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
