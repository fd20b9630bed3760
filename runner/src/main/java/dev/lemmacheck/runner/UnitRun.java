package dev.lemmacheck.runner;

import dev.lemmacheck.corpus.Counterexample;
import dev.lemmacheck.corpus.Tally;
import dev.lemmacheck.generators.Drawn;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Size;
import dev.lemmacheck.syntax.WellFormed;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tries the cases of one unit. All that it has done is in its fields, guarded by its lock, so that it can be
 * looked at for a checkpoint, and taken over by another thread after a hang.
 */
final class UnitRun implements OpenUnit {
    /** What a unit needs of whoever handed it out. */
    interface Foreman {
        /** Whether to try no more cases. */
        boolean stopping();

        /** Whether a local minimum will do, as when an earlier unit has shrunk a failure with this cause. */
        boolean contentWithLocal(Target target, String cause);

        /** Whether to cut the shrinking of a failure short. */
        boolean hurried(Target target, String cause);

        /** A counterexample was found, or made smaller. */
        void found();
    }

    private static final int MOST_CAUSES = 16;

    private record Pending(long index, Drawn drawn) {}

    private final Unit unit;
    private final long seed;
    private final boolean stopAtFailure;
    private final CaseSource source;
    private final Foreman foreman;
    private final Size size;
    private final Counter counter = new Counter();
    private final Stopwatch stopwatch = new Stopwatch();
    private final Map<String, Failures> failures = new TreeMap<>();
    private final Deque<Pending> batch = new ArrayDeque<>();
    private long generated;
    private boolean generating;
    private boolean cutShort;
    private @Nullable Refinement refining;
    private @Nullable Trial lastTrial;

    UnitRun(Unit unit, long seed, boolean stopAtFailure, CaseSource source, Foreman foreman) {
        this.unit = unit;
        this.seed = seed;
        this.stopAtFailure = stopAtFailure;
        this.source = source;
        this.foreman = foreman;
        this.size = Size.in(unit.target().calculus().language());
        this.generated = unit.from();
    }

    @Override
    public Unit unit() {
        return unit;
    }

    @Override
    public synchronized boolean complete() {
        return !cutShort && !hasWork();
    }

    @Override
    public synchronized long cases() {
        return counter.cases();
    }

    @Override
    public synchronized Harvest harvest() {
        return new Harvest(counter.tally(stopwatch.processorSeconds()), new TreeMap<>(failures), stopwatch.cost());
    }

    private boolean hasWork() {
        return (generated < unit.to() || !batch.isEmpty()) && (!stopAtFailure || failures.isEmpty());
    }

    void work(Shift shift) {
        stopwatch.start();
        while (hasWork() && !foreman.stopping()) {
            if (batch.isEmpty()) {
                lap(shift);
                generate(shift);
            } else {
                test(batch.getFirst(), shift);
            }
        }
        lap(shift);
        lastTrial = shift.trial;
    }

    /** Whether the check has reached for a side of the calculus. */
    boolean used(Predicate<Trial> side) {
        return lastTrial == null || side.test(lastTrial);
    }

    private synchronized void lap(Shift shift) {
        shift.requireOngoing();
        stopwatch.lap();
    }

    private void generate(Shift shift) {
        shift.beat();
        setGenerating(true, shift);
        List<Pending> made = new ArrayList<>();
        long end = Math.min(unit.to(), generated + Unit.BATCH);
        for (long index = generated; index < end; index++) {
            try {
                Drawn drawn = source.at(index);
                if (drawn != null) {
                    made.add(new Pending(index, drawn));
                }
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError | AssertionError thrown) {
                giveUp(Incidents.thrown("the generator", thrown, index, null), shift);
            }
        }
        synchronized (this) {
            setGenerating(false, shift);
            generated = end;
            batch.addAll(made);
        }
        unit.target()
                .property()
                .check()
                .foresee(made.stream().map(each -> each.drawn().subject()).toList());
    }

    private synchronized void setGenerating(boolean now, Shift shift) {
        shift.requireOngoing();
        generating = now;
    }

    private synchronized void giveUp(Tally.Incident incident, Shift shift) {
        shift.requireOngoing();
        counter.addInconclusive(incident);
        if (!generating) {
            batch.removeFirst();
        }
    }

    private void test(Pending next, Shift shift) {
        Case subject = next.drawn().subject();
        shift.beat();
        shift.probe.clear();
        long started = System.nanoTime();
        Outcome outcome;
        try {
            outcome = shift.trial.test(unit.target().property(), subject);
        } catch (Abort abort) {
            throw abort;
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError | AssertionError thrown) {
            giveUp(Incidents.thrown("the check", thrown, next.index(), subject), shift);
            return;
        }
        if (outcome instanceof Outcome.Falsified
                && !WellFormed.is(subject, unit.target().calculus().language())) {
            giveUp(
                    Incidents.of("the generator made a case that is not well formed", true, next.index(), subject),
                    shift);
            return;
        }
        Refinement refinement;
        synchronized (this) {
            shift.requireOngoing();
            refinement = record(outcome, shift.probe, System.nanoTime() - started);
        }
        if (refinement != null) {
            refine(refinement, next, shift);
        }
    }

    /** Counts the batch's first case. A failure is refined if it is the first of its cause, or smaller than the one kept. */
    private @Nullable Refinement record(Outcome outcome, Probe probe, long nanos) {
        Pending done = batch.removeFirst();
        Case subject = done.drawn().subject();
        int itsSize = size.of(subject);
        counter.add(done.index(), done.drawn(), itsSize, outcome, probe, nanos);
        stopwatch.tested(itsSize, nanos);
        if (!(outcome instanceof Outcome.Falsified failure)) {
            source.learn(subject, itsSize, probe);
            return null;
        }
        Failures known = failures.get(failure.cause());
        if (known == null && failures.size() >= MOST_CAUSES) {
            return null;
        }
        if (known != null && itsSize >= known.cutDown().size()) {
            failures.put(failure.cause(), known.oneMore());
            return null;
        }
        Refinement refinement = new Refinement(unit.target(), seed, done.index(), subject, failure, known == null);
        failures.merge(failure.cause(), new Failures(1, done.index(), refinement.soFar(), false, null), Failures::plus);
        refining = refinement;
        return refinement;
    }

    private void refine(Refinement refinement, Pending failed, Shift shift) {
        foreman.found();
        lap(shift);
        BooleanSupplier hurried = () -> foreman.hurried(unit.target(), refinement.cause());
        Counterexample result;
        Counterexample minimal = null;
        Tally.Incident incident = null;
        try {
            result = refinement.cutDown(shift, hurried);
            if (refinement.first() && !foreman.contentWithLocal(unit.target(), refinement.cause())) {
                minimal = refinement.minimise(shift, hurried);
            }
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError | AssertionError thrown) {
            result = refinement.soFar();
            incident = Incidents.thrown(
                    "shrinking", thrown, failed.index(), failed.drawn().subject());
        }
        boolean interrupted = hurried.getAsBoolean();
        synchronized (this) {
            shift.requireOngoing();
            cutShort |= interrupted;
            stopwatch.lapOfShrinking();
            if (incident != null) {
                counter.note(incident);
            }
            keep(result, !interrupted, minimal);
        }
        foreman.found();
    }

    private void keep(Counterexample result, boolean shrunk, @Nullable Counterexample minimal) {
        // The new one goes first, so that it wins a tie against its own unexplained self.
        failures.merge(
                result.cause(),
                new Failures(0, result.index(), result, shrunk, minimal),
                (old, fresh) -> fresh.plus(old));
        refining = null;
    }

    /** Ends a shift that hangs, and records what it hung on, so that the next goes on after it. */
    synchronized void recover(Shift hung, String howLong) {
        hung.end();
        if (refining != null) {
            keep(refining.soFar(), true, null);
        } else if (generating) {
            counter.addInconclusive(Incidents.hung("the generator", generated, null));
            generated = Math.min(unit.to(), generated + Unit.BATCH);
            generating = false;
        } else if (!batch.isEmpty() && hung.trial.insideAlgorithm()) {
            String evidence = "It had not returned after " + howLong
                    + ". That is no proof of a loop, and the case is not shrunk.";
            Probe silent = new Probe();
            silent.clear();
            Refinement unshrunk = record(new Outcome.Falsified("the algorithm hangs", evidence), silent, 0);
            if (unshrunk != null) {
                keep(unshrunk.soFar(), true, null);
            }
        } else if (!batch.isEmpty()) {
            Pending stuck = batch.removeFirst();
            counter.addInconclusive(
                    Incidents.hung("the check", stuck.index(), stuck.drawn().subject()));
        }
    }
}
