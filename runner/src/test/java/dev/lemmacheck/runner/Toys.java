package dev.lemmacheck.runner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.corpus.RunRecord;
import dev.lemmacheck.corpus.Settings;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.bounded.BoundedCases;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Check;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.bounded.BoundedLanguages;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Small properties of no calculus in particular, to run. */
final class Toys {
    static final Cases SUBTYPINGS = BoundedCases.profile().subtypings();
    static final Calculus CALCULUS = Calculus.of("toy", "", BoundedLanguages.BOUNDED, () -> SUBTYPINGS);

    private Toys() {}

    static Target target(String name, Check check) {
        return new Target(CALCULUS, new Property(name, "", "", Expectation.HOLDS, SUBTYPINGS, check), null);
    }

    static String text(Case subject) {
        return Printer.ascii().print(subject.first());
    }

    /** Falsified for two causes, and guided by the length of the text. */
    static Target faulty() {
        return target("faulty", (subject, trial) -> {
            String text = text(subject);
            trial.observer().fired("length " + text.length() / 20);
            trial.observer().scored(text.length());
            if (text.contains("Bot -> Bot") || text.contains("Top -> Top")) {
                return new Outcome.Falsified(text.contains("Bot -> Bot") ? "bottoms" : "tops", "");
            }
            return text.contains("forall") ? Outcome.HELD : new Outcome.Vacuous("no quantifier");
        });
    }

    static Target sound() {
        return target("sound", (subject, trial) -> Outcome.HELD);
    }

    static Outcome spin() {
        while (!Thread.currentThread().isInterrupted()) {
            Thread.onSpinWait();
        }
        return Outcome.HELD;
    }

    static Settings.Builder settings() {
        return Settings.builder("run", 7).calculi(List.of("toy"));
    }

    static Settings counted(long cases, boolean failFast) {
        return settings().cases(cases).failFast(failFast).build();
    }

    static RunRecord run(Path out, Settings settings, int jobs, Target... targets) {
        try (LockedFolder folder = LockedFolder.open(out, true)) {
            return new Runner(new Plan(settings, List.of(targets)), folder, Duration.ZERO).run(jobs, Progress.NONE);
        }
    }

    /** Equal, but for the time that things took. */
    static void assertSameResults(RunRecord actual, RunRecord expected) {
        assertThat(actual.results())
                .usingRecursiveComparison()
                .ignoringFieldsMatchingRegexes(".*seconds")
                .isEqualTo(expected.results());
    }
}
