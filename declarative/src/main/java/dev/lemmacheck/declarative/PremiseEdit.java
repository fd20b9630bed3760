package dev.lemmacheck.declarative;

import java.util.function.UnaryOperator;

/** Changes one premise of a rule, for a mutant. Only judgments count as premises: side conditions and results do not. */
record PremiseEdit(String rule, UnaryOperator<Premises> change) {
    /** The count of a group whose premises depend on a guess or a type, and so cannot be known beforehand. */
    private static final int OPEN = -1;

    /** The premises with the one at the index changed. A negative index stands for one that has been passed. */
    Premises at(int index, Premises all) {
        if (index < 0) {
            return all;
        }
        if (all instanceof Needs.Both both) {
            return both.rest() instanceof Needs.Result
                    ? new Needs.Both(at(index, both.first()), both.rest())
                    : new Needs.Both(at(index, both.first()), at(after(both.first(), index), both.rest()));
        }
        if (all instanceof Needs.Then then) {
            int later = after(then.first(), index);
            return at(index, then.first()).then(then.rest().andThen(rest -> at(later, rest)));
        }
        if (all instanceof Needs.Under under) {
            return Premises.under(under.declaration(), at(index, under.inner()));
        }
        if (all instanceof Needs.Guess guess) {
            return Premises.guess(guess.rest().andThen(rest -> at(index, rest)));
        }
        if (all instanceof Needs.Inspect inspect) {
            return new Needs.Inspect(
                    inspect.guess(), inspect.shape(), inspect.rest().andThen(rest -> at(index, rest)));
        }
        return all instanceof Needs.Holds && index == 0 ? change.apply(all) : all;
    }

    /** The index among the premises that follow the group. */
    private int after(Premises group, int index) {
        int count = count(group);
        if (count != OPEN) {
            return index - count;
        }
        if (index == 0 && startsWithJudgment(group)) {
            return -1;
        }
        throw new IllegalArgumentException("the premises of " + rule
                + " cannot be counted: write those that follow a guess, an inspect or a then inside its function");
    }

    private static boolean startsWithJudgment(Premises group) {
        if (group instanceof Needs.Both both) {
            return startsWithJudgment(both.first());
        }
        if (group instanceof Needs.Then then) {
            return startsWithJudgment(then.first());
        }
        return group instanceof Needs.Under under ? startsWithJudgment(under.inner()) : group instanceof Needs.Holds;
    }

    private static int count(Premises group) {
        if (group instanceof Needs.Both both) {
            int first = count(both.first());
            int rest = count(both.rest());
            return first == OPEN || rest == OPEN ? OPEN : first + rest;
        }
        if (group instanceof Needs.Under under) {
            return count(under.inner());
        }
        if (group instanceof Needs.Holds) {
            return 1;
        }
        return group instanceof Needs.Outright || group instanceof Needs.Result ? 0 : OPEN;
    }
}
