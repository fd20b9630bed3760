package dev.lemmacheck.properties.superf;

import dev.lemmacheck.algorithmic.Run;
import dev.lemmacheck.algorithmic.Verdict;
import dev.lemmacheck.properties.Check;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Judgment;
import java.util.List;
import java.util.Optional;

/** An accepted judgment does not get stuck when it is run. */
final class TypeSafety implements Check {
    @Override
    public Outcome test(Case subject, Trial trial) {
        Run run = trial.run(subject.first());
        if (run.verdict() != Verdict.ACCEPT) {
            return Outcomes.notAccepted(run);
        }
        List<Optional<Stop>> runs =
                List.of(Evaluator.run(subject.first(), true), Evaluator.run(subject.first(), false));
        List<Stop> stops = runs.stream().flatMap(Optional::stream).toList();
        for (Stop stop : stops) {
            if (stop.reason() == Stop.Reason.STUCK) {
                return new Outcome.Falsified(
                        "accepted, but it gets stuck", "When it is run, " + stop.getMessage() + ".");
            }
        }
        if (stops.stream().anyMatch(stop -> stop.reason() == Stop.Reason.OUT_OF_STEPS)) {
            return new Outcome.Inconclusive("the evaluator passed its step limit");
        }
        if (stops.size() == runs.size()) {
            return new Outcome.Vacuous("an assumed term has no value to give");
        }
        return subject.first().last() instanceof Judgment.Infer infer && Forms.isValue(infer.term())
                ? new Outcome.Vacuous("the term is a value already")
                : Outcome.HELD;
    }
}
