package dev.lemmacheck.algorithmic.fph;

import dev.lemmacheck.algorithmic.Divergence;
import dev.lemmacheck.syntax.*;
import dev.lemmacheck.syntax.Languages;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Size;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.*;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs calls by the clauses of an algorithm, within limits, and keeps the trace. One for each run. */
final class Machine {
    private static final long MOST_STEPS = 2_000_000;
    private static final long MOST_DEPTH = 40_000;
    /** The trace keeps every constraint, so their total length is limited too. */
    private static final long MOST_ENTRIES = 60_000_000;

    final Names names;
    final Solutions solutions;
    final List<FphStep> steps = new ArrayList<>();

    private final Clauses clauses;
    private final long stepLimit;
    private final long depthLimit;
    private long entries;
    private int depth;
    private @Nullable FphStep current;
    private @Nullable Call<?> lastCall;
    private @Nullable Divergence divergence;

    Machine(Clauses clauses, Worklist input) {
        this.clauses = clauses;
        names = new Names(input);
        solutions = new Solutions(input, names);
        long size = Size.in(Languages.FPH).of(input);
        stepLimit = Math.min(MOST_STEPS, 200_000 + 8 * size * size);
        depthLimit = Math.min(MOST_DEPTH, 400 + size * size / 4);
    }

    /** @throws Halt if the call fails, no clause applies, or a limit is passed */
    @SuppressWarnings("unchecked") // A clause for a Call<R> is a Clause<?, R>.
    <R> R call(Call<R> call) {
        count(call);
        for (Clause<?, ?> clause : clauses.of(call)) {
            if (clause.appliesTo(call)) {
                FphStep caller = current;
                FphStep step = new FphStep(steps.size(), clause.name(), call, caller, clauses);
                steps.add(step);
                current = step;
                depth++;
                R result = (R) clause.run(this, call);
                depth--;
                current = caller;
                step.returned(result);
                return result;
            }
        }
        throw new Halt();
    }

    /** The paper's fail, to be thrown. */
    Halt fail() {
        lastCall = Objects.requireNonNull(current).call();
        return new Halt();
    }

    /** {@code C <- (a bnd)}. */
    Constraint update(Constraint c, Type.Ex variable, Flag flag, Bound bound) {
        Constraint.Entry entry = new Constraint.Entry(variable.name(), flag, bound);
        solutions.note(entry);
        return c.with(entry);
    }

    /** {@code C . (a bottom)}, for each of the variables. */
    static Constraint declare(Constraint c, List<Name> variables, Flag flag) {
        List<Constraint.Entry> added = new ArrayList<>(variables.size());
        variables.forEach(variable -> added.add(new Constraint.Entry(variable, flag, Bound.None.BOTTOM)));
        return added.size() == 1 ? c.with(added.get(0)) : c.plus(Constraint.of(added));
    }

    /** After a halt: the call that failed. */
    Optional<Call<?>> failed() {
        return Optional.ofNullable(lastCall);
    }

    Optional<Divergence> divergence() {
        return Optional.ofNullable(divergence);
    }

    @SuppressWarnings("ReferenceEquality") // A constraint that is passed on takes no more room.
    private void count(Call<?> call) {
        entries += lastCall != null && lastCall.c() == call.c() ? 0 : call.c().size();
        lastCall = call;
        if (depth >= depthLimit) {
            giveUp(call, "Calls nested " + depthLimit + " deep");
        } else if (steps.size() >= stepLimit) {
            giveUp(call, "The run passed " + stepLimit + " steps");
        } else if (entries > MOST_ENTRIES) {
            giveUp(call, "The constraints of the run passed " + MOST_ENTRIES + " entries in all");
        }
    }

    private void giveUp(Call<?> call, String limit) {
        divergence = new Divergence(false, limit + ". That is a limit, not proof of a loop.");
        for (FphStep step = current; step != null; step = step.caller().orElse(null)) {
            if (!(call instanceof Call.Inferring) && step.call().equals(call)) {
                divergence = new Divergence(
                        true,
                        "Step " + (step.index() + 1) + " makes the very call that it is answering, with the same"
                                + " constraint.");
                break;
            }
        }
        throw new Halt();
    }
}
