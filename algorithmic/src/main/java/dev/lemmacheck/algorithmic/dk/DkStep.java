package dev.lemmacheck.algorithmic.dk;

import dev.lemmacheck.algorithmic.Rank;
import dev.lemmacheck.algorithmic.Step;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apiguardian.api.API;

/** One node of an algorithmic derivation. A run lists each conclusion before its premises. */
@API(status = API.Status.INTERNAL)
public final class DkStep implements Step {
    private final DkRun run;
    private final int index;
    private final Rule rule;

    DkStep(DkRun run, int index, Rule rule) {
        this.run = run;
        this.index = index;
        this.rule = rule;
    }

    @Override
    public String rule() {
        return rule.name();
    }

    @Override
    public Optional<Worklist> remaining() {
        return run.before(index, RemainingWork::of);
    }

    @Override
    public String state(Printer printer) {
        Worklist context = context();
        Goal goal = goal();
        if (!(goal instanceof Goal.Instantiate instantiate)) {
            return printer.print(context.push(goal.judgment()));
        }
        // The shared syntax has no instantiation: print it as subtyping, and put its own symbol in.
        String whole = printer.print(context.push(goal.judgment()));
        String variable = printer.print(instantiate.variable());
        String type = printer.print(instantiate.type());
        String start = whole.substring(
                0, whole.length() - printer.print(goal.judgment()).length());
        return start + (goal instanceof Goal.InstantiateL ? variable + " :=< " + type : type + " =<: " + variable);
    }

    @Override
    public Optional<String> measure() {
        return Optional.of(rank().toString());
    }

    /** The input context. */
    public Worklist context() {
        return run.before(index, machine -> machine.context().declarations());
    }

    public Goal goal() {
        return run.before(index, Machine::goal);
    }

    /** The index of the step that this one is a premise of. */
    public OptionalInt conclusion() {
        return run.before(index, machine -> {
            Machine.Conclusion conclusion = machine.conclusion();
            return conclusion == null ? OptionalInt.empty() : OptionalInt.of(conclusion.step());
        });
    }

    /** The measure, in a form that can be compared. */
    public Rank rank() {
        return run.before(index, machine -> DkMeasure.of(machine.goal(), machine.context()));
    }

    /** The names of all the rules that apply here, the one that fired first. */
    public List<String> applicable() {
        return run.before(index, machine -> machine.applicable(run.rules())).stream()
                .map(Rule::name)
                .toList();
    }

    Plan plan() {
        Goal goal = goal();
        return rule.plan(goal, OrderedContext.of(context().push(goal.judgment())));
    }
}
