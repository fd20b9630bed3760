package dev.lemmacheck.runner;

import dev.lemmacheck.corpus.RunRecord;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs a plan on several threads or on a farm, and keeps its folder up to date. Good for one run. */
public final class Runner {
    static final Duration HANG_LIMIT = Duration.ofSeconds(5);

    /** About what a thorough shrinking takes. */
    static final double THOROUGH_SECONDS = 1;

    private static final double CHECKPOINT_SECONDS = 3;

    /** How long past the budget a new kind of failure may still be shrunk. */
    static final double GRACE_SECONDS = 10;

    /** How long after that a farm's last replies are waited for. */
    private static final double RETURN_SECONDS = 5;

    private final Plan plan;
    private final LockedFolder folder;
    private final Checkpoint earlier;
    private final Schedule schedule;
    private final Ledger ledger;
    private final Timeline timeline;
    private final Crew crew;
    private final long startedNanos;
    private volatile boolean interrupted;
    private volatile boolean stopping;
    private volatile boolean found;

    /**
     * Goes on from the folder's checkpoint, if it has one.
     *
     * @param alreadySpent the part of the budget that went to starting up
     */
    public Runner(Plan plan, LockedFolder folder, Duration alreadySpent) {
        this(plan, folder, alreadySpent, HANG_LIMIT);
    }

    Runner(Plan plan, LockedFolder folder, Duration alreadySpent, Duration hangLimit) {
        this.plan = plan;
        this.folder = folder;
        this.earlier = folder.checkpointFor(plan.settings());
        this.schedule = plan.schedule(earlier.standings());
        this.ledger = new Ledger(
                plan.targets(), earlier.standings(), schedule, plan.settings().failFast());
        this.timeline = new Timeline(earlier.timeline());
        this.crew = new Crew(new Dispatch(), hangLimit);
        this.startedNanos = System.nanoTime() - alreadySpent.toNanos();
    }

    /** Asks the run to end soon, in a state that can be resumed. From any thread. */
    public void interrupt() {
        interrupted = true;
        stopping = true;
    }

    /**
     * Returns when the plan is done or interrupted, with the results that are then in the folder.
     *
     * @throws StorageException if the folder cannot be written; what it held is still whole
     * @throws Abort if a check ends the run
     */
    public RunRecord run(int jobs, Progress progress) {
        begin(progress);
        crew.start(jobs);
        return follow(crew::watch, progress);
    }

    /** The same, with the units on other machines. */
    public RunRecord run(Farm farm, Progress progress) {
        begin(progress);
        return follow(new Waves(farm, new Dispatch())::watch, progress);
    }

    private void begin(Progress progress) {
        save(RunRecord.State.RUNNING, progress);
        stopIfOvertime();
    }

    private RunRecord follow(BooleanSupplier watch, Progress progress) {
        double saved = seconds();
        try {
            while (watch.getAsBoolean()) {
                stopIfOvertime();
                if (timeline.due(seconds())) {
                    timeline.add(seconds(), plan.targets(), current());
                }
                if (seconds() - saved >= CHECKPOINT_SECONDS) {
                    save(RunRecord.State.RUNNING, progress);
                    saved = seconds();
                } else if (found) {
                    found = false;
                    folder.storeCounterexamples(plan.targets(), current(), progress);
                }
                report(progress);
            }
        } catch (Abort abort) {
            interrupt();
            save(RunRecord.State.INTERRUPTED, progress);
            throw abort;
        } finally {
            stopping = true;
        }
        timeline.add(seconds(), plan.targets(), current());
        report(progress);
        return save(interrupted ? RunRecord.State.INTERRUPTED : RunRecord.State.FINISHED, progress);
    }

    private void stopIfOvertime() {
        if (overtime() >= 0) {
            stopping = true;
        }
    }

    private double seconds() {
        return earlier.seconds() + (System.nanoTime() - startedNanos) / 1e9;
    }

    private double overtime() {
        return seconds() - Objects.requireNonNullElse(plan.settings().seconds(), Double.POSITIVE_INFINITY);
    }

    private synchronized Map<String, Standing> current() {
        return ledger.current();
    }

    private void report(Progress progress) {
        Double budget = plan.settings().seconds();
        long cases;
        synchronized (this) {
            cases = ledger.cases();
        }
        progress.advanced(Math.min(1, budget != null ? seconds() / budget : plan.share(cases)), cases);
    }

    private RunRecord save(RunRecord.State state, Progress progress) {
        Map<String, Standing> current;
        Map<String, Standing> settled;
        synchronized (this) {
            current = ledger.current();
            settled = ledger.settled();
        }
        double seconds = seconds();
        List<RunRecord.Moment> moments = timeline.moments();
        RunRecord record = new RunRecord(
                RunRecord.FORMAT,
                plan.settings(),
                state,
                earlier.startedAt(),
                seconds,
                plan.results(current, settled),
                moments,
                List.of());
        folder.storeCounterexamples(plan.targets(), current, progress);
        // A counted run redoes its unfinished units, to end as an unbroken one would. A timed run keeps all that it
        // has.
        folder.store(new Checkpoint(
                Checkpoint.FORMAT,
                plan.settings(),
                earlier.startedAt(),
                seconds,
                plan.keys(),
                plan.timed() ? current : settled,
                moments));
        folder.store(record);
        if (state == RunRecord.State.FINISHED && plan.settings().failFast()) {
            folder.dropCounterexamplesBeyond(record);
        }
        return record;
    }

    private final class Dispatch implements Crew.Dispatcher, Waves.Dispatcher, UnitRun.Foreman {
        @Override
        public @Nullable UnitRun next() {
            return open(unit -> plan.open(unit, this));
        }

        @Override
        public Waves.@Nullable Posting post() {
            Long deadline = plan.timed() ? System.currentTimeMillis() - (long) Math.max(-1e15, overtime() * 1e3) : null;
            return open(unit -> new Waves.Posting(unit, ledger.shrunk(unit.target()), deadline));
        }

        private <U extends OpenUnit> @Nullable U open(Function<Unit, U> opener) {
            synchronized (Runner.this) {
                Unit unit = stopping || ledger.failed() ? null : schedule.next();
                if (unit == null) {
                    return null;
                }
                U run = opener.apply(unit);
                ledger.opened(run);
                return run;
            }
        }

        @Override
        public boolean abandoned() {
            synchronized (Runner.this) {
                return interrupted || ledger.failed() || overtime() > GRACE_SECONDS + RETURN_SECONDS;
            }
        }

        @Override
        public void finished(UnitRun run) {
            returned(run);
        }

        @Override
        public void returned(OpenUnit run) {
            if (run.complete()) {
                Harvest harvest = run.harvest();
                synchronized (Runner.this) {
                    ledger.completed(run, harvest);
                    if (ledger.failed()) {
                        stopping = true;
                    }
                }
            }
        }

        @Override
        public boolean stopping() {
            return stopping;
        }

        @Override
        public boolean contentWithLocal(Target target, String cause) {
            if (!target.shouldHold() && plan.secondsForEach() < THOROUGH_SECONDS) {
                return true;
            }
            synchronized (Runner.this) {
                return ledger.shrunk(target).contains(cause);
            }
        }

        @Override
        public boolean hurried(Target target, String cause) {
            if (!stopping) {
                return false;
            }
            synchronized (Runner.this) {
                return interrupted
                        || ledger.failed()
                        || overtime() > GRACE_SECONDS
                        || ledger.shrunk(target).contains(cause);
            }
        }

        @Override
        public void found() {
            found = true;
            crew.wake();
        }
    }
}
