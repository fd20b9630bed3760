package dev.lemmacheck.reports.view;

import dev.lemmacheck.corpus.MutantResult;
import dev.lemmacheck.corpus.MutantResult.Kill;
import dev.lemmacheck.corpus.RunRecord;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** One mutant, over all its trials. Its medians are over the trials that killed it, and 0 if none did. */
public record Mutation(MutantResult result) {
    /** How it ended. */
    public enum Fate {
        SURVIVED,
        UNTRIED,
        KILLED,
        EQUIVALENT
    }

    public static List<Mutation> of(RunRecord run) {
        return run.mutants().stream().map(Mutation::new).toList();
    }

    public String name() {
        return result.calculus() + " / " + result.mutant();
    }

    public Fate fate() {
        if (!result.kills().isEmpty()) {
            return Fate.KILLED;
        }
        if (result.equivalence() != null) {
            return Fate.EQUIVALENT;
        }
        return result.trials() == 0 ? Fate.UNTRIED : Fate.SURVIVED;
    }

    /** Whether it was killed in some trials only. */
    public boolean elusive() {
        return fate() == Fate.KILLED && result.kills().size() < result.trials();
    }

    public String lack() {
        return Objects.requireNonNullElse(result.lack(), "not recorded");
    }

    public long cases() {
        return Math.round(median(Kill::cases));
    }

    public double seconds() {
        return median(Kill::seconds);
    }

    public long size() {
        return Math.round(median(Kill::size));
    }

    public Optional<Kill> smallest() {
        return result.kills().stream().min(Comparator.comparingInt(Kill::size));
    }

    private double median(ToDoubleFunction<Kill> figure) {
        double[] sorted = result.kills().stream().mapToDouble(figure).sorted().toArray();
        return sorted.length == 0 ? 0 : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
