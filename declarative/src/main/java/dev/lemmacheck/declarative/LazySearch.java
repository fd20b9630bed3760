package dev.lemmacheck.declarative;

import dev.lemmacheck.declarative.Holes.Hole;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Depth-first search over every rule that fits a goal, and over every head of a guess that a rule asks to
 * see. It is a machine with an explicit agenda, so the depth of a derivation costs no stack. One instance
 * makes one search.
 */
final class LazySearch {
    /** How deep a guess may be copied, beyond the number of constructors that the problem itself asked for. */
    private static final int SPARE_DEPTH = 2;

    private static final Answer TOO_DEEP = new Answer.Unknown("a guess reached the depth bound");
    private static final Answer TOO_LONG = new Answer.Unknown("the search reached the step bound");

    /** Work for later: premises, premises that wait for the type just yielded, or a goal that was woken. */
    private record Task(
            @Nullable Premises premises,
            @Nullable Function<Type, Premises> awaiting,
            @Nullable Goal woken,
            Worklist context,
            Outline outline,
            long causes,
            @Nullable Task next) {}

    private record State(
            Worklist context,
            Outline outline,
            boolean copying,
            @Nullable Task agenda,
            @Nullable Link<Goal> waiting,
            Outline.@Nullable Log log,
            Holes.@Nullable Trail trail,
            int written,
            @Nullable Long assumed) {}

    private final Branching branching;
    private final Monotypes monotypes;
    private final Problem problem;
    private final Fuel fuel;
    private final Holes holes = new Holes();
    private final Choices<State, Option> choices = new Choices<>();
    private final Outline root = new Outline();
    private final UnaryOperator<Type> reveal = this::reveal;

    private Premises current;
    private Worklist context;
    private Outline outline = root;
    /** The choices that the current premises depend on. */
    private long causes;
    /** Whether the current goal compares a hole with what another guess has become. */
    private boolean copying;

    private @Nullable Task agenda;
    private @Nullable Link<Goal> waiting;
    private Outline.@Nullable Log log;
    /** How many constructors on this path were guessed because the problem has them written. */
    private int written;
    /** The causes of the first goal on this path that was passed over at the depth bound. */
    private @Nullable Long assumed;

    private boolean undecidable;
    private @Nullable Answer answer;

    LazySearch(RuleIndex rules, Monotypes monotypes, Problem problem, Fuel fuel) {
        this.branching = new Branching(rules, monotypes, holes);
        this.monotypes = monotypes;
        this.problem = problem;
        this.fuel = fuel;
        this.current = problem.premises();
        this.context = problem.context();
    }

    Answer run() {
        while (answer == null) {
            if (fuel.isSpent()) {
                return TOO_LONG;
            }
            step(current);
        }
        return answer;
    }

    private void step(Premises needs) {
        if (needs instanceof Needs.Holds holds) {
            begin(new Goal(context, holds.judgment(), causes));
        } else if (needs instanceof Needs.Both both) {
            agenda = new Task(both.rest(), null, null, context, outline, causes, agenda);
            current = both.first();
        } else if (needs instanceof Needs.Then then) {
            agenda = new Task(null, then.rest(), null, context, outline, causes, agenda);
            current = then.first();
        } else if (needs instanceof Needs.Result result) {
            proceed(result.type());
        } else if (needs == Needs.Outright.MET) {
            proceed(null);
        } else if (needs instanceof Needs.Under under) {
            fuel.spendOnBinder();
            context = context.push(under.declaration());
            current = under.inner();
        } else if (needs instanceof Needs.Guess guess) {
            guess(guess);
        } else if (needs instanceof Needs.Inspect inspect) {
            inspect(inspect);
        } else {
            fail(causes);
        }
    }

    private void begin(Goal goal) {
        log = new Outline.Log(outline, goal.outline, null, log);
        if (holes.mustWait(goal.judgment)) {
            holes.await(goal);
            waiting = new Link<>(goal, waiting);
            current = Premises.none();
        } else {
            chooseRule(goal);
        }
    }

    private void chooseRule(Goal goal) {
        fuel.spendOnGoal();
        context = goal.context;
        outline = goal.outline;
        causes = goal.causes;
        copying = false;
        Judgment judgment = holes.none() ? goal.judgment : goal.judgment.mapTypes(reveal);
        choose(branching.rules(context, judgment));
    }

    /** The head of the type, if it is a filled hole. Whatever looks at the head depends on its causes. */
    private Type reveal(Type type) {
        if (type instanceof Type.Ex existential) {
            Hole hole = holes.get(existential);
            if (hole.head != null) {
                causes |= hole.causes;
                copying = true;
                return hole.head;
            }
        }
        return type;
    }

    private void guess(Needs.Guess guess) {
        fuel.spendOnBinder();
        Type hint = guess.hint();
        Type monotype = hint != null && monotypes.include(context, hint) ? hint : holes.make(context, 0);
        log = new Outline.Log(outline, null, monotype, log);
        current = guess.rest().apply(monotype);
    }

    private void inspect(Needs.Inspect inspect) {
        Hole hole = holes.get(inspect.guess());
        if (hole.head != null) {
            causes |= hole.causes;
            current = inspect.rest().apply(hole.head);
        } else if (!inspect.shape().isCompound()) {
            choose(branching.atoms(hole, inspect));
        } else if (copying && hole.depth >= SPARE_DEPTH + (assumed == null ? written : 0)) {
            passOver();
        } else {
            written += copying ? 0 : 1;
            choose(branching.compound(hole, inspect));
        }
    }

    /**
     * Goes on as if the current goal held. The path can no longer give a derivation, but another of its goals
     * may yet fail outright, and then the bound did not matter.
     */
    private void passOver() {
        if (undecidable) {
            fail(causes);
            return;
        }
        if (assumed == null) {
            assumed = causes;
        }
        while (agenda != null && agenda.awaiting() != null) {
            agenda = agenda.next();
        }
        current = Premises.none();
    }

    private void choose(@Nullable Link<Option> options) {
        if (options == null) {
            fail(causes);
            return;
        }
        if (options.rest() != null) {
            State state = new State(context, outline, copying, agenda, waiting, log, holes.trail(), written, assumed);
            causes |= choices.open(state, options.rest(), causes);
        }
        take(options.first());
    }

    private void take(Option option) {
        current = option.premises();
        Hole hole = option.hole();
        if (option.rule() != null) {
            outline.rule = option.rule();
        } else if (hole != null && option.head() != null) {
            wake(hole);
            holes.fill(hole, option.head(), causes);
        }
    }

    /** Puts the judgments that wait on a hole, which is about to be filled, ahead of the current premises. */
    private void wake(Hole hole) {
        for (Link<Goal> at = hole.waiting; at != null; at = at.rest()) {
            if (holes.mustWait(at.first().judgment)) {
                if (current != Needs.Outright.MET) {
                    agenda = new Task(current, null, null, context, outline, causes, agenda);
                    current = Premises.none();
                }
                agenda = new Task(null, null, at.first(), context, outline, causes, agenda);
            }
        }
    }

    /** The current premises are met. */
    private void proceed(@Nullable Type result) {
        Task task = agenda;
        if (task == null) {
            finish();
            return;
        }
        agenda = task.next();
        context = task.context();
        outline = task.outline();
        copying = false;
        if (task.woken() != null) {
            chooseRule(task.woken());
        } else if (task.premises() != null) {
            causes = task.causes();
            current = task.premises();
        } else if (task.awaiting() != null && result != null) {
            causes |= task.causes();
            current = task.awaiting().apply(result);
        } else {
            throw new IllegalStateException(outline.rule + " waits for a type from a premise that yields none");
        }
    }

    /** Nothing is left but judgments between holes. Each needs a head, and {@code 1} is tried first. */
    private void finish() {
        while (waiting != null && !holes.mustWait(waiting.first().judgment)) {
            waiting = waiting.rest();
        }
        if (waiting != null) {
            Goal goal = waiting.first();
            waiting = waiting.rest();
            fuel.spendOnGoal();
            causes = goal.causes;
            copying = true;
            choose(branching.anyHead(((Judgment.Subtype) goal.judgment).left()));
        } else if (assumed != null) {
            undecidable = true;
            fail(assumed);
        } else {
            Outline.assemble(log, holes::completed);
            answer = Checker.certify(monotypes, problem, root);
        }
    }

    private void fail(long failure) {
        Choices.Retry<State, Option> retry = choices.retry(failure);
        if (retry == null) {
            answer = undecidable ? TOO_DEEP : new Answer.NotDerivable();
            return;
        }
        State state = retry.state();
        context = state.context();
        outline = state.outline();
        copying = state.copying();
        agenda = state.agenda();
        waiting = state.waiting();
        log = state.log();
        holes.undoTo(state.trail());
        written = state.written();
        assumed = state.assumed();
        causes = retry.causes();
        take(retry.option());
    }
}
