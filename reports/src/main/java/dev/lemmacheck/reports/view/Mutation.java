package dev.lemmacheck.reports.view;

import dev.lemmacheck.corpus.MutantResult;
import dev.lemmacheck.corpus.MutantResult.Kill;
import dev.lemmacheck.corpus.MutantResult.Status;
import dev.lemmacheck.corpus.RunRecord;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;

/** One mutant, over all its trials. Its medians are over the trials that killed it, and 0 if none did. */
@API(status = API.Status.INTERNAL)
public record Mutation(MutantResult result) {
    public static List<Mutation> of(RunRecord run) {
        return run.mutants().stream().map(Mutation::new).toList();
    }

    public String name() {
        return result.calculus() + " / " + result.mutant();
    }

    public Status status() {
        return result.status();
    }

    /** Whether it was killed in some trials only. */
    public boolean elusive() {
        return status() == Status.KILLED && !result.alwaysKilled();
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
        return status() == Status.KILLED ? result.median(figure) : 0;
    }
}
