package dev.lemmacheck.external;

import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.runner.Abort;
import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;

/** A type checker that runs as another process. Closing it, or the end of the JVM, ends all its processes. */
public final class Checker implements AutoCloseable {
    public static final String PROPERTY = "agreement";

    /** The first answer of all may wait on a compiler or a virtual machine. */
    private static final int TIMEOUTS_TO_START = 5;

    private final Protocol protocol;
    private final Wording wording;
    private final Children children = new Children();
    private final Transport transport;
    private final Patience patience;
    private final Thread lastResort = new Thread(this::end);
    private boolean greeted;

    public Checker(Protocol protocol, Wording wording) {
        if (!protocol.runsOnFiles()
                && wording.dialect().filter(Dialect::hasLineBreaks).isPresent()) {
            throw new Abort("a dialect with {newline} needs a file for each case: put {} in the command");
        }
        this.protocol = protocol;
        this.wording = wording;
        transport =
                protocol.runsOnFiles() ? new FileTransport(protocol, children) : new LineTransport(protocol, children);
        patience = new Patience(protocol.timeout());
        Runtime.getRuntime().addShutdownHook(lastResort);
    }

    /**
     * The calculus with one property: that this checker agrees with its declarative system.
     *
     * @throws Abort if the checker cannot start, or the calculus has nothing to compare it with
     */
    public Calculus against(Calculus calculus) {
        if (calculus.specification().isEmpty()) {
            throw new Abort(calculus.name() + " has no declarative system to compare a checker with");
        }
        Questions questions = new Questions(calculus, wording);
        if (!greeted) {
            transport.greet(questions.probes(), protocol.timeout().multipliedBy(TIMEOUTS_TO_START));
            greeted = true;
        }
        Property agreement = new Property(
                PROPERTY,
                "the checker under test",
                "The checker accepts a judgment exactly when it is derivable, and never crashes or hangs.",
                Expectation.HOLDS,
                questions.cases(),
                new Agreement(this, questions, calculus.language()));
        return calculus.withProperties(() -> List.of(agreement));
    }

    /** Throws an {@link Abort} if all its answers were {@code skip}, since it has then not been tested. */
    public void requireVerdicts() {
        if (patience.heardOnlySkips()) {
            throw new Abort(protocol.program() + " skipped every case, so nothing was tested."
                    + " If it reads only closed terms, or a syntax of its own, see --closed and --dialect.");
        }
    }

    Patience patience() {
        return patience;
    }

    void foresee(List<String> requests) {
        if (!patience.exhausted()) {
            transport.foresee(requests);
        }
    }

    Reply ask(String request) {
        return timed(transport::ask, request, patience.limit());
    }

    Reply askAlone(String request) {
        return timed(transport::askAlone, request, protocol.timeout());
    }

    void restart() {
        transport.restart();
    }

    private Reply timed(BiFunction<String, Duration, Reply> asking, String request, Duration limit) {
        long before = System.nanoTime();
        Reply reply = asking.apply(request, limit);
        patience.note(reply, limit, Duration.ofNanos(System.nanoTime() - before));
        return reply;
    }

    private void end() {
        children.close();
        transport.takeLeave();
    }

    @Override
    public void close() {
        try {
            transport.takeLeave();
        } finally {
            children.close();
        }
        try {
            Runtime.getRuntime().removeShutdownHook(lastResort);
        } catch (IllegalStateException shuttingDown) {
            // The hook has run or is running, and finds nothing left to do.
        }
    }
}
