package dev.lemmacheck.runner;

import dev.lemmacheck.corpus.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps a farm supplied. A wave goes out while as much again is still queued, so no core waits for a slow unit. */
final class Waves {
    /** Hands out units and takes them back. */
    interface Work {
        /** Null when there is no more work. */
        @Nullable
        Posting post();

        void returned(OpenUnit unit);

        /** Whether to wait no longer for the units that are out. */
        boolean abandoned();
    }

    /** A unit that is on the farm. Nothing is known of it until its reply comes. */
    static final class Posting implements OpenUnit {
        private final Unit unit;
        private final Order order;
        private Order.Reply reply = Order.Reply.NONE;

        Posting(Unit unit, Set<String> shrunk, @Nullable Long deadline) {
            this.unit = unit;
            this.order = new Order(unit.target().key(), unit.from(), unit.to(), shrunk, deadline);
        }

        @Override
        public Unit unit() {
            return unit;
        }

        @Override
        public boolean complete() {
            return reply.complete();
        }

        @Override
        public Harvest harvest() {
            return reply.harvest();
        }

        @Override
        public long cases() {
            return harvest().tally().cases();
        }
    }

    private record Arrival(Posting posting, CompletableFuture<String> reply) {}

    private static final int SMALLEST_WAVE = 32;
    private static final int UNITS_FOR_A_CORE = 2;

    private final Farm farm;
    private final Work work;
    private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
    private int out;

    Waves(Farm farm, Work work) {
        this.farm = farm;
        this.work = work;
    }

    /** Sends a wave if there is room, and waits a moment for replies. False once all work has ended. */
    boolean watch() {
        int size = Math.max(SMALLEST_WAVE, UNITS_FOR_A_CORE * farm.cores());
        if (out <= size) {
            send(Stream.generate(work::post)
                    .limit(size)
                    .takeWhile(Objects::nonNull)
                    .toList());
        }
        if (out == 0) {
            return false;
        }
        for (Arrival arrival : await()) {
            if (!work.abandoned()) {
                receive(arrival);
            }
        }
        return !work.abandoned();
    }

    private void send(List<Posting> wave) {
        if (wave.isEmpty()) {
            return;
        }
        List<CompletableFuture<String>> replies =
                farm.submit(wave.stream().map(each -> Json.line(each.order)).toList());
        out += wave.size();
        for (int at = 0; at < wave.size(); at++) {
            Arrival arrival = new Arrival(wave.get(at), replies.get(at));
            var unused = arrival.reply().whenComplete((reply, failure) -> arrivals.add(arrival));
        }
    }

    private List<Arrival> await() {
        List<Arrival> arrived = new ArrayList<>();
        try {
            Optional.ofNullable(arrivals.poll(100, TimeUnit.MILLISECONDS)).ifPresent(arrived::add);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new Abort("the run's thread was interrupted");
        }
        arrivals.drainTo(arrived);
        return arrived;
    }

    private void receive(Arrival arrival) {
        Order.Reply reply;
        try {
            reply = Json.decode(arrival.reply().join(), Order.Reply.class);
        } catch (CompletionException lost) {
            throw new Abort(Objects.requireNonNullElse(lost.getCause(), lost).getMessage()
                    + "\nThe results so far are kept: --resume goes on from them.");
        }
        if (reply.abort() != null) {
            throw new Abort(reply.abort());
        }
        out--;
        arrival.posting().reply = reply;
        work.returned(arrival.posting());
    }
}
