package dev.lemmacheck.declarative;

import dev.lemmacheck.syntax.Claim;
import dev.lemmacheck.syntax.Derivation;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The only maker of {@link Derivation}s. Told which rule and which guesses to use at each node, it applies
 * them to types with no holes, and refuses if anything does not fit. It never chooses, so a fault in a search
 * cannot make a judgment derivable. One instance checks one node.
 */
final class Checker {
    /** Why an outline or a derivation is no proof. */
    static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;

        Refusal(String why) {
            super(why);
        }
    }

    private final Monotypes monotypes;
    private final String node;
    private @Nullable Link<Type> unusedGuesses;
    private @Nullable Link<Outline> unusedPremises;
    private final List<Type> guesses = new ArrayList<>(0);
    private final List<Derivation> premises = new ArrayList<>(0);

    private Checker(Monotypes monotypes, String node, Outline outline) {
        this.monotypes = monotypes;
        this.node = node;
        this.unusedGuesses = outline.guesses;
        this.unusedPremises = outline.premises;
    }

    /** The derivations of a whole problem. */
    static Answer.Derivable certify(Monotypes monotypes, Problem problem, Outline outline) {
        Checker root = new Checker(monotypes, "the worklist", outline);
        try {
            root.meetAll(problem.premises(), problem.context());
        } catch (Refusal refusal) {
            throw new IllegalStateException(
                    "the checker refuses what the search found: " + refusal.getMessage()
                            + ". A rule must be pure, and look at types only through shapes",
                    refusal);
        }
        return new Answer.Derivable(problem.instantiation(root.guesses), root.premises);
    }

    /** Derives the conclusion anew from the derivation's own rules and guesses, and compares every node. */
    static void verify(Monotypes monotypes, Function<String, Optional<Rule>> rules, Derivation given) {
        compare(given, derive(monotypes, outline(rules, given), given.context(), Claims.goal(given.claim())));
    }

    private static Derivation derive(Monotypes monotypes, Outline outline, Worklist context, Judgment goal) {
        Rule rule = outline.rule;
        if (rule == null) {
            throw new Refusal("a premise has no rule");
        }
        Checker step = new Checker(monotypes, rule.name(), outline);
        Claim claim = Claims.of(goal, step.meetAll(rule.premises(context, goal), context));
        if (claim == null) {
            throw step.refusal("yields no type");
        }
        return new Derivation(rule.name(), context, claim, frozen(step.guesses), frozen(step.premises));
    }

    private @Nullable Type meetAll(Premises needs, Worklist context) {
        Type result = meet(needs, context);
        if (unusedGuesses != null || unusedPremises != null) {
            throw refusal("is given too many premises or guesses");
        }
        return result;
    }

    /** Meets the premises, and returns the type that they yield, if any. */
    private @Nullable Type meet(Premises all, Worklist outer) {
        Premises needs = all;
        Worklist context = outer;
        while (needs != Needs.Outright.MET) {
            if (needs instanceof Needs.Holds holds) {
                return nextPremise(context, holds.judgment()) instanceof Claim.Yields it ? it.result() : null;
            } else if (needs instanceof Needs.Result result) {
                return result.type();
            } else if (needs instanceof Needs.Both both) {
                meet(both.first(), context);
                needs = both.rest();
            } else if (needs instanceof Needs.Then then) {
                Type yielded = meet(then.first(), context);
                if (yielded == null) {
                    throw refusal("waits for a type from a premise that yields none");
                }
                needs = then.rest().apply(yielded);
            } else if (needs instanceof Needs.Under under) {
                context = context.push(under.declaration());
                needs = under.inner();
            } else if (needs instanceof Needs.Guess guess) {
                needs = guess.rest().apply(nextGuess(context));
            } else {
                throw refusal("does not apply");
            }
        }
        return null;
    }

    private Claim nextPremise(Worklist context, Judgment goal) {
        Link<Outline> next = unusedPremises;
        if (next == null) {
            throw refusal("lacks a premise");
        }
        unusedPremises = next.rest();
        Derivation premise = derive(monotypes, next.first(), context, goal);
        premises.add(premise);
        return premise.claim();
    }

    private Type nextGuess(Worklist context) {
        Link<Type> next = unusedGuesses;
        if (next == null) {
            throw refusal("lacks a guess");
        }
        if (!monotypes.include(context, next.first())) {
            throw refusal("guesses a type that is no monotype of its context");
        }
        unusedGuesses = next.rest();
        guesses.add(next.first());
        return next.first();
    }

    private Refusal refusal(String why) {
        return new Refusal(node + " " + why);
    }

    private static <T> List<T> frozen(List<T> items) {
        return items.isEmpty() ? List.of() : Collections.unmodifiableList(items);
    }

    private static Outline outline(Function<String, Optional<Rule>> rules, Derivation derivation) {
        Outline outline = new Outline();
        outline.rule =
                rules.apply(derivation.rule()).orElseThrow(() -> new Refusal("there is no rule " + derivation.rule()));
        for (int i = derivation.guesses().size() - 1; i >= 0; i--) {
            outline.guesses = new Link<>(derivation.guesses().get(i), outline.guesses);
        }
        for (int i = derivation.premises().size() - 1; i >= 0; i--) {
            outline.premises = new Link<>(outline(rules, derivation.premises().get(i)), outline.premises);
        }
        return outline;
    }

    private static void compare(Derivation given, Derivation derived) {
        if (!given.context().equals(derived.context())) {
            throw new Refusal(given.rule() + " stands in the wrong context");
        }
        if (!given.claim().equals(derived.claim())) {
            throw new Refusal(given.rule() + " states another claim than follows");
        }
        for (int i = 0; i < given.premises().size(); i++) {
            compare(given.premises().get(i), derived.premises().get(i));
        }
    }
}
