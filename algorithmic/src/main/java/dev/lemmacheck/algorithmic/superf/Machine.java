package dev.lemmacheck.algorithmic.superf;

import dev.lemmacheck.algorithmic.LimitPassed;
import dev.lemmacheck.syntax.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What all the goals of one run share: the rules, fresh variables, the trace and the limits. */
final class Machine {
    /** One firing. */
    record Fired(String rule, Goal goal) {}

    private final Rules rules;
    private final boolean askEveryRule;
    private final long workLimit;
    private final long guardLimit;
    private final List<Fired> trace = new ArrayList<>();
    private final Map<Name, Polar> termVariables = new HashMap<>();
    private @Nullable Overlap overlap;
    private @Nullable Constraint current;
    private long work;
    private int variables;
    private int epoch;

    /** The limits grow with the square of the input's size, as does the work for n nested lambdas. */
    Machine(Rules rules, boolean askEveryRule, long inputSize) {
        this.rules = rules;
        this.askEveryRule = askEveryRule;
        this.workLimit = Math.min(20_000_000, 100_000 + 200 * inputSize * inputSize);
        this.guardLimit = 100 + 4 * inputSize;
    }

    Rules rules() {
        return rules;
    }

    /** The paper's Gamma, as it stands at the goal in hand. */
    Map<Name, Polar> termVariables() {
        return termVariables;
    }

    Variable fresh(int level, boolean skolem) {
        return new Variable(++variables, level, skolem, null);
    }

    /** The paper's {@code beta_alpha}: a fresh variable with a root. */
    Variable copy(Root root, int level, boolean skolem) {
        return new Variable(++variables, level, skolem, root);
    }

    /** How many variables have been made. They are numbered in that order. */
    int variables() {
        return variables;
    }

    int epoch() {
        return epoch;
    }

    void uproot() {
        epoch++;
    }

    /** Fires the first rule that applies, and fails if there is none. */
    <G extends Goal> String fire(List<Rule<G>> candidates, G goal) {
        for (Rule<G> rule : candidates) {
            if (rule.applies().test(goal)) {
                if (askEveryRule && overlap == null) {
                    noteOverlap(candidates, goal);
                }
                record(rule.name(), goal);
                rule.fire().accept(goal);
                return rule.name();
            }
        }
        throw new Failure("no rule matches");
    }

    private <G> void noteOverlap(List<Rule<G>> candidates, G goal) {
        List<String> applicable = new ArrayList<>();
        for (Rule<G> rule : candidates) {
            if (rule.applies().test(goal)) {
                applicable.add(rule.name());
            }
        }
        if (applicable.size() > 1) {
            overlap = new Overlap(trace.size(), applicable);
        }
    }

    void record(String rule, Goal goal) {
        trace.add(new Fired(rule, goal));
    }

    void begin(Constraint constraint) {
        current = constraint;
        spend(8);
        if (constraint.trail().guards() > guardLimit) {
            throw new LimitPassed("constraints were nested more than " + guardLimit + " deep");
        }
    }

    /** Counts work, in units of about one node of a type. */
    void spend(long amount) {
        work += amount;
        if (work > workLimit) {
            throw new LimitPassed("its steps and types passed " + workLimit + " units of work");
        }
    }

    List<Fired> trace() {
        return trace;
    }

    @Nullable
    Overlap overlap() {
        return overlap;
    }

    /** The constraint that was taken up last. */
    @Nullable
    Constraint current() {
        return current;
    }
}
