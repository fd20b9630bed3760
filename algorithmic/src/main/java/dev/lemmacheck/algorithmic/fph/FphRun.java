package dev.lemmacheck.algorithmic.fph;

import dev.lemmacheck.algorithmic.Divergence;
import dev.lemmacheck.algorithmic.Run;
import dev.lemmacheck.algorithmic.Step;
import dev.lemmacheck.algorithmic.Verdict;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Witness;
import dev.lemmacheck.syntax.Worklist;
import java.util.AbstractList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One run: its calls in the order in which they began. */
@API(status = API.Status.INTERNAL)
public final class FphRun implements Run {

    private final FphAlgorithm algorithm;
    private final Worklist input;
    private final Machine machine;
    private final boolean accepted;
    private final @Nullable Site root;
    private Trace latest;

    FphRun(FphAlgorithm algorithm, Worklist input, Machine machine, boolean accepted, @Nullable Site root) {
        this.algorithm = algorithm;
        this.input = input;
        this.machine = machine;
        this.accepted = accepted;
        this.root = root;
        latest = machine.trace;
    }

    @Override
    public Verdict verdict() {
        if (accepted) {
            return Verdict.ACCEPT;
        }
        return machine.divergence().isPresent() ? Verdict.DIVERGE : Verdict.REJECT;
    }

    /** The calls in full: all of them, or the first thousands of a very long run. */
    public List<FphStep> calls() {
        return Collections.unmodifiableList(machine.trace.kept);
    }

    @Override
    public List<? extends Step> steps() {
        Trace trace = machine.trace;
        return trace.kept.size() == trace.rules.size()
                ? calls()
                : new AbstractList<Step>() {
                    @Override
                    public Step get(int index) {
                        return trace.keeps(index)
                                ? trace.kept.get(index)
                                : new Replayed(trace.rules.get(index), () -> replay(index));
                    }

                    @Override
                    public int size() {
                        return trace.rules.size();
                    }
                };
    }

    private synchronized FphStep replay(int index) {
        if (!latest.keeps(index)) {
            latest = algorithm.run(input, index).machine.trace;
        }
        return latest.kept.get(index - latest.first);
    }

    /** A step whose call was not kept, and is found by running again. */
    private record Replayed(String rule, Supplier<Step> whole) implements Step {

        @Override
        public String state(Printer printer) {
            return whole.get().state(printer);
        }

        @Override
        public Optional<String> measure() {
            return whole.get().measure();
        }
    }

    /** The call that failed, as a constraint problem. An ill-formed problem is stuck as it stands. */
    @Override
    public Optional<Worklist> stuck() {
        if (verdict() != Verdict.REJECT) {
            return Optional.empty();
        }
        return Optional.of(machine.failed()
                .filter(call -> !(call instanceof Inference.Infer))
                .map(call -> Problem.failing(call, machine.names).write())
                .orElse(input));
    }

    @Override
    public Optional<Type> inferred() {
        return root != null && input.last() instanceof Judgment.Infer && machine.solutions.isSmall(root)
                ? Optional.of(machine.solutions.type(root))
                : Optional.empty();
    }

    @Override
    public Optional<Divergence> divergence() {
        return machine.divergence();
    }

    @Override
    public Witness witness() {
        return root == null
                        || input.entries().stream().anyMatch(Declaration.ExVar.class::isInstance)
                        || !machine.solutions.isSmallThroughout(root)
                ? Witness.NONE
                : new Witness(Map.of(), Optional.of(machine.solutions.typing(root)));
    }
}
