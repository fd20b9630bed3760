package dev.lemmacheck.algorithmic.fph;

import dev.lemmacheck.algorithmic.Divergence;
import dev.lemmacheck.algorithmic.LimitPassed;
import dev.lemmacheck.syntax.Size;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import dev.lemmacheck.syntax.fph.FphLanguages;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs calls by the clauses of an algorithm, within limits. One for each run. */
final class Machine {
    private static final long MOST_STEPS = 10_000_000;
    private static final long MOST_DEPTH = 40_000;
    /** An update copies the constraint, so a step on a large one is not cheap. */
    private static final long MOST_COPIED = 1_000_000_000;

    final Names names;
    final Solutions solutions;
    final Trace trace;

    private final Clauses clauses;
    private final long stepLimit;
    private final long depthLimit;
    /** The calls that have not returned. After a halt, the last is the one that failed. */
    private final List<Call<?>> open = new ArrayList<>();

    private long copied;
    private @Nullable FphStep current;
    private @Nullable Divergence divergence;

    Machine(Clauses clauses, Worklist input, Trace trace) {
        this.clauses = clauses;
        this.trace = trace;
        names = new Names(input);
        solutions = new Solutions(names);
        long size = Size.in(FphLanguages.FPH).of(input);
        stepLimit = Math.min(MOST_STEPS, 200_000 + 8 * size * size);
        depthLimit = Math.min(MOST_DEPTH, 400 + size * size / 4);
    }

    /** Throws {@link Halt} if the call fails, no clause applies, or a limit is passed. */
    @SuppressWarnings("unchecked") // A clause for a Call<R> is a Clause<?, R>.
    <R> R call(Call<R> call) {
        if (open.size() >= depthLimit) {
            throw giveUp(call, "calls nested " + depthLimit + " deep");
        }
        if (trace.rules.size() >= stepLimit) {
            throw giveUp(call, "the run passed " + stepLimit + " steps");
        }
        if (copied > MOST_COPIED) {
            throw giveUp(call, "the run's updates copied " + MOST_COPIED + " bounds");
        }
        open.add(call);
        for (Clause<?, ?> clause : clauses.of(call)) {
            if (clause.appliesTo(call)) {
                FphStep caller = current;
                FphStep step = trace.add(clause.name(), call, caller, clauses);
                current = step;
                R result = (R) clause.run(this, call);
                current = caller;
                open.remove(open.size() - 1);
                if (step != null) {
                    step.returned(result);
                }
                return result;
            }
        }
        throw new Halt();
    }

    /** {@code C <- (a bnd)}. */
    Constraint update(Constraint c, Type.Ex variable, Flag flag, Bound bound) {
        Constraint.Entry entry = new Constraint.Entry(variable.name(), flag, bound);
        solutions.note(entry);
        copied += c.size();
        return c.with(entry);
    }

    /** After a halt: the call that failed. */
    Optional<Call<?>> failed() {
        return open.isEmpty() ? Optional.empty() : Optional.of(open.get(open.size() - 1));
    }

    Optional<Divergence> divergence() {
        return Optional.ofNullable(divergence);
    }

    private Halt giveUp(Call<?> call, String limit) {
        divergence = !(call instanceof Call.Inferring) && open.contains(call)
                ? new Divergence(
                        true, "The last step makes a call that is still being answered, with the same constraint.")
                : new LimitPassed(limit).divergence();
        return new Halt();
    }
}
