package dev.lemmacheck.runner;

import dev.lemmacheck.corpus.Json;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs a plan's units on a machine of a {@link Farm}. Many threads may share one. */
public final class Outpost {
    private final Plan plan;
    private final Duration hangLimit;
    private final Map<String, Target> targets;

    public Outpost(Plan plan) {
        this(plan, Runner.HANG_LIMIT);
    }

    Outpost(Plan plan, Duration hangLimit) {
        this.plan = plan;
        this.hangLimit = hangLimit;
        this.targets = plan.targets().stream().collect(Collectors.toMap(Target::key, target -> target));
    }

    /**
     * Runs one unit on a thread of its own, while this one guards it against hangs.
     *
     * @param cancelled whether the reply is no longer wanted
     * @throws CancellationException if so, since part of a unit must never pass for all of it
     */
    public String work(String order, BooleanSupplier cancelled) {
        Errand errand = new Errand(Json.decode(order, Order.class));
        Crew crew = new Crew(errand, hangLimit);
        crew.start(1);
        try {
            while (crew.watch()) {
                if (cancelled.getAsBoolean()) {
                    throw new CancellationException();
                }
            }
            return Json.encode(new Order.Reply(errand.run.harvest(), errand.run.complete(), null));
        } catch (Abort abort) {
            if (Thread.currentThread().isInterrupted()) {
                // This machine is going down, which must not end the run.
                throw abort;
            }
            return Json.encode(new Order.Reply(Harvest.NONE, false, abort.getMessage()));
        } finally {
            errand.dismissed = true;
        }
    }

    private final class Errand implements Crew.Dispatcher, UnitRun.Foreman {
        private final Order order;
        private final UnitRun run;
        private volatile boolean done;
        private volatile boolean dismissed;

        Errand(Order order) {
            Target target = Objects.requireNonNull(targets.get(order.target()), order.target());
            this.order = order;
            synchronized (plan) {
                this.run = plan.open(new Unit(target, order.from(), order.to()), this);
            }
        }

        private boolean overdueBy(double seconds) {
            Long deadline = order.deadline();
            return dismissed || (deadline != null && System.currentTimeMillis() - deadline >= seconds * 1e3);
        }

        @Override
        public @Nullable UnitRun next() {
            return done ? null : run;
        }

        @Override
        public void finished(UnitRun finished) {
            done = true;
        }

        @Override
        public boolean stopping() {
            return overdueBy(0);
        }

        @Override
        public boolean contentWithLocal(Target target, String cause) {
            return order.shrunk().contains(cause);
        }

        @Override
        public boolean hurried(Target target, String cause) {
            return overdueBy(contentWithLocal(target, cause) ? 0 : Runner.GRACE_SECONDS);
        }

        @Override
        public void found() {}
    }
}
