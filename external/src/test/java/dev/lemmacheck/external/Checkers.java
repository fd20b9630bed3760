package dev.lemmacheck.external;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Catalog;
import dev.lemmacheck.properties.Observer;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.JudgmentReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Real child processes, and a small loop that tries them as the runner would. */
final class Checkers {
    static final Calculus DK = calculus("dk");

    /** So long that no checker which answers at all is taken to hang, however busy the machine. */
    static final Duration PATIENT = Duration.ofMinutes(5);

    private static final int BATCH = 50;

    /** Its own path, since the name may lead to a slow wrapper. Empty when there is none. */
    private static final String PYTHON = findPython();

    record Tried(Case subject, Outcome outcome) {}

    private Checkers() {}

    static Calculus calculus(String name) {
        return Catalog.builtIn().find(name).orElseThrow();
    }

    private static String findPython() {
        try {
            Process python = new ProcessBuilder("python3", "-c", "import sys; print(sys.executable)").start();
            return new String(python.getInputStream().readAllBytes(), UTF_8).strip();
        } catch (IOException absent) {
            return "";
        }
    }

    static Protocol example(String... args) {
        return python("../examples/checker/dk_checker.py", args);
    }

    static Protocol misbehaving(String... args) {
        return python("src/test/resources/misbehave.py", args);
    }

    static Protocol python(String script, String... args) {
        assumeTrue(!PYTHON.isEmpty(), "python3 is not installed");
        return command(
                Stream.concat(Stream.of(PYTHON, "-BS", script), Stream.of(args)).toList());
    }

    static Protocol command(List<String> words) {
        return new Protocol(words, PATIENT, Optional.empty(), Set.of(1), ".txt");
    }

    /** Waits for a process that was killed to be gone. One that is dead but not yet reaped has no command. */
    static void awaitEnd(ProcessHandle process) throws InterruptedException {
        while (process.info().command().isPresent()) {
            Thread.sleep(5);
        }
    }

    static Wording dialect(String name) {
        try {
            String text = Files.readString(Path.of("../examples/dialects", name + ".dialect"));
            return new Wording(false, Optional.of(Dialect.parse(name, text)), false, false);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Property agreement(Checker checker) {
        return checker.against(DK).property(Checker.PROPERTY).orElseThrow();
    }

    static Case read(Calculus calculus, String judgment) {
        return Case.of(new JudgmentReader(calculus.language()).read(judgment));
    }

    static List<Case> draw(Cases cases, int from, int count) {
        return IntStream.range(from, from + count)
                .mapToObj(index -> cases.draw(new Dice(Dice.mix(1, index), index / BATCH), 8 + index % 20)
                        .subject())
                .toList();
    }

    static Outcome test(Property property, Case subject) {
        return new Trial(DK, Observer.NONE).test(property, subject);
    }

    static List<Outcome> inOneBatch(Property property, List<Case> batch) {
        property.check().foresee(batch);
        return batch.stream().map(subject -> test(property, subject)).toList();
    }

    static List<Outcome> outcomes(Protocol protocol, String... judgments) {
        try (Checker checker = new Checker(protocol, Wording.CANONICAL)) {
            return inOneBatch(
                    agreement(checker),
                    Stream.of(judgments).map(text -> read(DK, text)).toList());
        }
    }

    static Optional<Tried> firstFailure(Property property, int cases) {
        for (int from = 0; from < cases; from += BATCH) {
            List<Case> batch = draw(property.cases(), from, BATCH);
            property.check().foresee(batch);
            for (Case subject : batch) {
                if (test(property, subject) instanceof Outcome.Falsified failure) {
                    return Optional.of(new Tried(subject, failure));
                }
            }
        }
        return Optional.empty();
    }

    /** The cause of a failure, and {@code held} for agreement. */
    static String gist(Outcome outcome) {
        if (outcome instanceof Outcome.Falsified failure) {
            return failure.cause();
        }
        return outcome instanceof Outcome.Held ? "held" : outcome.toString();
    }
}
