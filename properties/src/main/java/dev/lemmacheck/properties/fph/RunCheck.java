package dev.lemmacheck.properties.fph;

import dev.lemmacheck.algorithmic.fph.Bound;
import dev.lemmacheck.algorithmic.fph.Call;
import dev.lemmacheck.algorithmic.fph.Constraint;
import dev.lemmacheck.algorithmic.fph.Formation;
import dev.lemmacheck.algorithmic.fph.FphRun;
import dev.lemmacheck.algorithmic.fph.FphStep;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.Optional;

/** A check of the calls that the algorithm makes on a case's one judgment. */
@FunctionalInterface
interface RunCheck {
    Outcome NO_UNIFICATION = new Outcome.Vacuous("no variable is constrained");

    Outcome test(Worklist input, FphRun run, Trial trial);

    default Outcome onCase(Case subject, Trial trial) {
        Worklist input = subject.first();

        if (subject.judgments().size() != 1 || input.isEmpty()) {
            return Outcomes.MISFIT;
        }
        return test(input, trial.run(input, FphRun.class), trial);
    }

    /** Held, unless the run never came to the bound of a variable or to a join. */
    static Outcome held(FphRun run) {
        return run.calls().stream()
                        .map(FphStep::call)
                        .anyMatch(call -> call instanceof Call.Rigid
                                || call instanceof Call.UpdateFlexi
                                || call instanceof Call.Join)
                ? Outcome.HELD
                : NO_UNIFICATION;
    }

    /** The premises that the lemmas of section 6.3 share: well-formed arguments, and the occurs check passed. */
    static boolean wellPosed(Call<?> call) {
        Constraint c = call.c();
        if (Formation.fault(c).isPresent()) {
            return false;
        }
        if (!(call instanceof Call.Unifying<?> unifying)) {
            return true;
        }
        return Formation.fault(c, unifying.left()).isEmpty()
                && Formation.fault(c, unifying.right()).isEmpty()
                && !(call instanceof Call.DoUpdateR r && reaches(c, r.right(), r.variable()))
                && !(call instanceof Call.DoUpdateF f && reaches(c, f.scheme(), f.type()));
    }

    /** What is ill formed in the result of a call, if anything. */
    static Optional<String> faultOfResult(FphStep step) {
        return step.after()
                .flatMap(after -> Formation.fault(after)
                        .or(() -> step.yielded().flatMap(bound -> Formation.fault(after, bound))));
    }

    private static boolean reaches(Constraint c, Bound from, Type.Ex variable) {
        return c.reach(from.fcv()).contains(variable.name());
    }
}
