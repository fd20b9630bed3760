package dev.lemmacheck.runner;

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
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tries the cases of one unit. All that it has done is in its fields, guarded by its lock, so that it can be
 * looked at for a checkpoint, and taken over by another thread after a hang.
 */
final class UnitRun implements OpenUnit {

    private record Pending(long index, Drawn drawn) {}

    private final Unit unit;
    private final boolean stopAtFailure;
    private final CaseSource source;
    private final Supervisor supervisor;
    private final Size size;
    private final Counter counter = new Counter();
    private final Stopwatch stopwatch = new Stopwatch();
    private final FailureGroups failures;
    private final Deque<Pending> batch = new ArrayDeque<>();
    private long generated;
    private boolean generating;
    private boolean cutShort;
    private @Nullable Refinement refining;
    private @Nullable Trial lastTrial;

    UnitRun(Unit unit, long seed, boolean stopAtFailure, CaseSource source, Supervisor supervisor) {
        this.unit = unit;
        this.failures = new FailureGroups(unit.target(), seed);
        this.stopAtFailure = stopAtFailure;
        this.source = source;
        this.supervisor = supervisor;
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
        return new Harvest(counter.tally(stopwatch.processorSeconds()), failures.byCause(), stopwatch.cost());
    }

    private boolean hasWork() {
        return (generated < unit.to() || !batch.isEmpty()) && (!stopAtFailure || failures.isEmpty());
    }

    void work(Lease lease) {
        stopwatch.start();
        while (hasWork() && !supervisor.stopping()) {
            if (batch.isEmpty()) {
                lap(lease);
                generate(lease);
            } else {
                test(batch.getFirst(), lease);
            }
        }
        lap(lease);
        lastTrial = lease.trial;
    }

    /** Whether the check has reached for a side of the calculus. */
    boolean used(Predicate<Trial> side) {
        return lastTrial == null || side.test(lastTrial);
    }

    private synchronized void lap(Lease lease) {
        lease.requireHeld();
        stopwatch.lap();
    }

    private void generate(Lease lease) {
        lease.beat();
        setGenerating(true, lease);
        List<Pending> made = new ArrayList<>();
        long end = Math.min(unit.to(), generated + Unit.BATCH);
        for (long index = generated; index < end; index++) {
            try {
                Drawn drawn = source.at(index);
                if (drawn != null) {
                    made.add(new Pending(index, drawn));
                }
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError | AssertionError thrown) {
                giveUp(Incidents.thrown("the generator", thrown, index, null), lease);
            }
        }
        synchronized (this) {
            setGenerating(false, lease);
            generated = end;
            batch.addAll(made);
        }
        unit.target()
                .property()
                .check()
                .foresee(made.stream().map(each -> each.drawn().subject()).toList());
    }

    private synchronized void setGenerating(boolean now, Lease lease) {
        lease.requireHeld();
        generating = now;
    }

    private synchronized void giveUp(Tally.Incident incident, Lease lease) {
        lease.requireHeld();
        counter.addInconclusive(incident);
        if (!generating) {
            batch.removeFirst();
        }
    }

    private void test(Pending next, Lease lease) {
        Case subject = next.drawn().subject();
        lease.beat();
        lease.probe.clear();
        long started = System.nanoTime();
        Outcome outcome;
        try {
            outcome = lease.trial.test(unit.target().property(), subject);
        } catch (Abort abort) {
            throw abort;
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError | AssertionError thrown) {
            giveUp(Incidents.thrown("the check", thrown, next.index(), subject), lease);
            return;
        }
        if (outcome instanceof Outcome.Falsified
                && !WellFormed.is(subject, unit.target().calculus().language())) {
            giveUp(
                    Incidents.of("the generator made a case that is not well formed", true, next.index(), subject),
                    lease);
            return;
        }
        Refinement refinement;
        synchronized (this) {
            lease.requireHeld();
            refinement = record(outcome, lease.probe, System.nanoTime() - started);
        }
        if (refinement != null) {
            refine(refinement, lease);
        }
    }

    /** Counts the batch's first case. If it is a failure worth refining, returns that work. */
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
        refining = failures.add(done.index(), subject, itsSize, failure);
        return refining;
    }

    private void refine(Refinement refinement, Lease lease) {
        supervisor.found();
        lap(lease);
        Refinement.Result result = refinement.run(lease, supervisor);
        synchronized (this) {
            lease.requireHeld();
            stopwatch.lapOfShrinking();
            keep(result);
        }
        supervisor.found();
    }

    private void keep(Refinement.Result result) {
        cutShort |= !result.finished();
        if (result.incident() != null) {
            counter.note(result.incident());
        }
        failures.keep(result);
        refining = null;
    }

    /** Revokes the lease of a thread that hangs, and records what it hung on, so that the next goes on after it. */
    synchronized void recover(Lease hung, String howLong) {
        hung.revoke();
        if (refining != null) {
            keep(refining.asItStands());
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
                keep(unshrunk.asItStands());
            }
        } else if (!batch.isEmpty()) {
            Pending stuck = batch.removeFirst();
            counter.addInconclusive(
                    Incidents.hung("the check", stuck.index(), stuck.drawn().subject()));
        }
    }
}
