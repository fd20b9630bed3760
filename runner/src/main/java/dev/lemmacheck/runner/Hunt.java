package dev.lemmacheck.runner;

import dev.lemmacheck.corpus.Counterexample;
import dev.lemmacheck.corpus.MutantResult;
import dev.lemmacheck.corpus.PropertyResult;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Mutant;
import dev.lemmacheck.properties.Observer;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.JudgmentReader;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One trial on one mutant: its calculus's properties take turns until one fails. The order is fixed by the seed. */
final class Hunt {
    private final Calculus parent;
    private final Calculus mutated;
    private final List<Target> targets;
    private final Schedule schedule;
    private final long seed;
    private Harvest total = Harvest.NONE;
    private MutantResult.@Nullable Kill kill;
    private boolean exhausted;

    Hunt(Calculus parent, Mutant mutant, List<Property> properties, long seed) {
        this.parent = parent;
        this.mutated = mutant.change().apply(parent);
        this.targets = properties.stream()
                .map(property -> new Target(mutated, property, mutant.name()))
                .toList();
        this.schedule = new CountedSchedule(targets, Units.ALL, Standings.START, target -> Long.MAX_VALUE);
        this.seed = seed;
    }

    Optional<MutantResult.Kill> kill() {
        return Optional.ofNullable(kill);
    }

    boolean over() {
        return kill != null || exhausted;
    }

    long cases() {
        return total.tally().cases();
    }

    /** Processor time, without shrinking. */
    double seconds() {
        return total.tally().seconds() - total.cost().shrinking();
    }

    @Nullable
    UnitRun next(Supervisor supervisor) {
        Unit unit = schedule.next();
        exhausted = unit == null;
        return unit == null
                ? null
                : new UnitRun(unit, seed, true, new GuidedCases(unit.target(), seed, null), supervisor);
    }

    void finished(UnitRun run) {
        Harvest harvest = run.harvest();
        Target target = run.unit().target();
        total = total.plus(harvest);
        for (Failures group : harvest.failures().values()) {
            Counterexample found = group.smallest();
            if (!failsWithoutMutant(target, found)) {
                kill = new MutantResult.Kill(found.property(), cases(), seconds(), found.size(), found.judgments());
            }
        }
        if (harvest.falsified() || !run.used(this::reachesChange)) {
            schedule.retire(target);
        }
    }

    /** A lemma that is false anyway would seem to kill every mutant. */
    private boolean failsWithoutMutant(Target target, Counterexample found) {
        Case subject = new JudgmentReader(parent.language()).readCase(found.judgments());
        return new Trial(parent, Observer.NONE).test(target.property(), subject) instanceof Outcome.Falsified;
    }

    private boolean reachesChange(Trial trial) {
        return (trial.usedAlgorithm() && !mutated.algorithm().equals(parent.algorithm()))
                || (trial.usedSpecification() && !mutated.specification().equals(parent.specification()));
    }

    /** What a survivor's cases did not reach. */
    String lack() {
        Map<String, Long> fired = total.tally().rules();
        List<String> rules =
                targets.get(0).rules().stream().map(PropertyResult.Rule::name).toList();
        List<String> unfired =
                rules.stream().filter(rule -> !fired.containsKey(rule)).toList();
        String tried = String.format(Locale.ROOT, "in %,d cases ", cases());
        if (!unfired.isEmpty()) {
            return tried + "these rules never fired: " + String.join(", ", unfired);
        }
        return tried + "every rule fired, so the fault needs a rarer combination of them; the rarest were "
                + rules.stream()
                        .sorted(Comparator.comparing(rule -> fired.getOrDefault(rule, 0L)))
                        .limit(3)
                        .map(rule -> rule + " (" + fired.get(rule) + " cases)")
                        .collect(Collectors.joining(", "));
    }
}
