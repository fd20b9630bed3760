package dev.lemmacheck.cluster;

import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Catalog;
import dev.lemmacheck.properties.Check;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Plugin;
import dev.lemmacheck.properties.Property;
import java.io.File;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** Lets .ci/cluster hold a run part-way, so that what it kills is at work however fast or slow the machine is. */
public final class GatePlugin implements Plugin {
    private static final int CASES_LET_THROUGH = 300;

    private final AtomicInteger cases = new AtomicInteger();

    @Override
    public List<Calculus> calculi(Catalog builtIn) {
        Calculus parent = builtIn.find("bounded").orElseThrow();
        return List.of(Calculus.of("gated", "For the tests of the cluster.", parent.language(), parent.judgments())
                .withSpecification(parent.specification().orElseThrow())
                .withAlgorithm(parent.algorithm().orElseThrow())
                .withMutants(parent.mutants())
                .withProperties(() -> List.of(
                        property("gate", parent, (subject, trial) -> waitAtGate()),
                        property("spin", parent, (subject, trial) -> spin()))));
    }

    private static Property property(String name, Calculus parent, Check check) {
        return new Property(name, "", "", Expectation.HOLDS, parent.judgments().get(), check);
    }

    /** While the folder {@code $GATE} exists, a process leaves its id there and waits. */
    private Outcome waitAtGate() {
        File gate = new File(System.getenv("GATE"));
        if (cases.incrementAndGet() > CASES_LET_THROUGH) {
            while (gate.exists()) {
                new File(gate, String.valueOf(ProcessHandle.current().pid())).mkdir();
                LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
            }
        }
        return Outcome.HELD;
    }

    /** Hangs on the first case that this process tries. */
    private Outcome spin() {
        boolean first = cases.getAndIncrement() == 0;
        while (first && !Thread.currentThread().isInterrupted()) {
            Thread.onSpinWait();
        }
        return Outcome.HELD;
    }
}
