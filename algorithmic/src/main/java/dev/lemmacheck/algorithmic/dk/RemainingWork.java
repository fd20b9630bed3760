package dev.lemmacheck.algorithmic.dk;

import dev.lemmacheck.algorithmic.LimitPassed;
import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Parts;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Reads a machine as a worklist. Each pending premise goes just left of the declarations that will be
 * dropped before its turn; solutions are substituted away, and markers are left out.
 */
final class RemainingWork {
    private final OrderedContext context;
    private final List<Entry> declarations;
    private final List<Judgment> unplaced = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();
    private int placed;
    private Continuation awaiting = Continuation.End.DONE;

    private RemainingWork(OrderedContext context) {
        this.context = context;
        this.declarations = context.declarations().entries();
    }

    /** Empty while a rule has yet to decide its premises, and where a faulty one has broken scope. */
    static Optional<Worklist> of(Machine machine) {
        RemainingWork work = new RemainingWork(machine.context());
        for (Machine.Task task : machine.pending()) {
            if (!work.read(task.action())) {
                return Optional.empty();
            }
        }
        work.read(machine.goal());
        work.placeUpTo(work.declarations.size());
        try {
            Worklist worklist = Worklist.of(work.entries).mapTypes(work.context::apply);
            return Optional.of(worklist).filter(RemainingWork::isScoped);
        } catch (LimitPassed tooLarge) {
            return Optional.empty();
        }
    }

    /** Actions are read from the last to be done to the first, so a continuation precedes what feeds it. */
    private boolean read(Action action) {
        if (action instanceof Action.Premise premise) {
            return read(premise.goal());
        }
        if (action instanceof Action.Yield output) {
            if (awaiting instanceof Continuation.Pending pending) {
                unplaced.add(pending.resume(output.type()));
            }
            awaiting = Continuation.End.DONE;
            return true;
        }
        if (action instanceof Action.Drop drop) {
            for (int i = placed; i < declarations.size(); i++) {
                if (Declarations.same((Declaration) declarations.get(i), drop.from())) {
                    placeUpTo(i);
                    return true;
                }
            }
        }
        return false;
    }

    private boolean read(Goal goal) {
        Judgment judgment = goal.judgment();
        boolean unfed = awaiting != Continuation.End.DONE && !(judgment instanceof Judgment.Yielding);
        if (goal instanceof Goal.Infer infer) {
            judgment = new Judgment.Infer(infer.term(), awaiting);
        } else if (goal instanceof Goal.Apply apply) {
            judgment = new Judgment.Apply(apply.function(), apply.argument(), awaiting);
        }
        if ((goal instanceof Goal.Subtype subtype && subtype.left().equals(Plan.SYNTHESISED))
                || (goal instanceof Goal.Apply apply && apply.function().equals(Plan.SYNTHESISED))) {
            awaiting = Continuation.awaiting(judgment);
        } else {
            unplaced.add(judgment);
            awaiting = Continuation.End.DONE;
        }
        return !unfed;
    }

    private void placeUpTo(int end) {
        for (; placed < end; placed++) {
            Entry entry = declarations.get(placed);
            if (!(entry instanceof Declaration.Solved || entry instanceof Declaration.Marker)) {
                entries.add(entry);
            }
        }
        entries.addAll(unplaced);
        unplaced.clear();
    }

    private static boolean isScoped(Worklist worklist) {
        Set<Type.Variable> declared = new HashSet<>();
        for (Entry entry : worklist.entries()) {
            Set<Type.Variable> used = new HashSet<>();
            Parts.forEachType(entry, type -> used.addAll(Types.free(type)));
            if (!declared.containsAll(used)) {
                return false;
            }
            if (entry instanceof Declaration.ExVar variable) {
                declared.add(new Type.Ex(variable.name()));
            } else if (entry instanceof Declaration.Rigid variable) {
                declared.add(new Type.Var(variable.name()));
            }
        }
        return true;
    }
}
