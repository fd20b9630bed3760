package dev.lemmacheck.algorithmic;

import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Witness;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Makes the {@link Run} of an algorithm that is written from scratch. Use a new one for each run: tell it each rule
 * as it fires, and end with {@link #accepted}, {@link #rejected} or {@link #gaveUp}.
 */
@API(status = API.Status.STABLE)
public final class RunRecorder {
    private final List<Step> steps = new ArrayList<>();

    /** A rule fires on a goal: the context, with the judgment at its end. */
    public void fired(String rule, Worklist goal) {
        steps.add(new Firing(rule, goal));
    }

    /** For a judgment that infers no type. */
    public Run accepted() {
        return ended(Verdict.ACCEPT, null, null, null);
    }

    /** For {@code e =>}, with the type inferred. */
    public Run accepted(Type inferred) {
        return ended(Verdict.ACCEPT, null, inferred, null);
    }

    /** No rule matches this goal. */
    public Run rejected(Worklist stuck) {
        return ended(Verdict.REJECT, stuck, null, null);
    }

    /** It passed a limit of its own, which the reason names. That is no verdict, and no proof of a loop. */
    public Run gaveUp(String reason) {
        return ended(Verdict.DIVERGE, null, null, new Divergence(false, reason));
    }

    private Run ended(
            Verdict verdict, @Nullable Worklist stuck, @Nullable Type inferred, @Nullable Divergence divergence) {
        return new Recorded(
                verdict,
                List.copyOf(steps),
                Optional.ofNullable(stuck),
                Optional.ofNullable(inferred),
                Optional.ofNullable(divergence),
                Witness.NONE);
    }

    private record Recorded(
            Verdict verdict,
            List<Step> steps,
            Optional<Worklist> stuck,
            Optional<Type> inferred,
            Optional<Divergence> divergence,
            Witness witness)
            implements Run {}

    private record Firing(String rule, Worklist goal) implements Step {

        @Override
        public String state(Printer printer) {
            return printer.print(goal);
        }
    }
}
