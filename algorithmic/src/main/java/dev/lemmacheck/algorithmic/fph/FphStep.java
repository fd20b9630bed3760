package dev.lemmacheck.algorithmic.fph;

import dev.lemmacheck.algorithmic.Step;
import dev.lemmacheck.syntax.Printer;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One call, the clause that answered it, and what it returned. */
@API(status = API.Status.INTERNAL)
public final class FphStep implements Step {
    private final int index;
    private final String rule;
    private final Call<?> call;
    private final @Nullable FphStep caller;
    private final Clauses clauses;
    private @Nullable Object result;

    FphStep(int index, String rule, Call<?> call, @Nullable FphStep caller, Clauses clauses) {
        this.index = index;
        this.rule = rule;
        this.call = call;
        this.caller = caller;
        this.clauses = clauses;
    }

    void returned(Object value) {
        result = value;
    }

    /** Its place in the run, from 0. */
    public int index() {
        return index;
    }

    public Call<?> call() {
        return call;
    }

    public Optional<FphStep> caller() {
        return Optional.ofNullable(caller);
    }

    /** Asks every clause of the function. */
    public List<String> applicable() {
        return clauses.of(call).stream()
                .filter(clause -> clause.appliesTo(call))
                .map(Clause::name)
                .toList();
    }

    /** The constraint that the call returned. Empty if it failed, or its function returns none. */
    public Optional<Constraint> after() {
        if (result instanceof Call.WithScheme pair) {
            return Optional.of(pair.c());
        }
        if (result instanceof Inference.Typed typed) {
            return Optional.of(typed.c());
        }
        return result instanceof Constraint constraint ? Optional.of(constraint) : Optional.empty();
    }

    /** The scheme that {@code join} or {@code generalize} returned, or the type that any other function did. */
    public Optional<Bound> yielded() {
        if (result instanceof Inference.Typed typed) {
            return Optional.of(new Bound.Rigid(typed.type()));
        }
        return result instanceof Call.WithScheme pair ? Optional.of(pair.scheme()) : Optional.empty();
    }

    @Override
    public String rule() {
        return rule;
    }

    @Override
    public String state(Printer printer) {
        return new Display(printer).call(call);
    }

    @Override
    public Optional<String> measure() {
        return call instanceof Call.Unifying<?> unifying
                ? Optional.of(FphMeasure.of(unifying).toString())
                : Optional.empty();
    }
}
