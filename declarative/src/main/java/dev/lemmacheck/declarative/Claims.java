package dev.lemmacheck.declarative;

import static dev.lemmacheck.syntax.Continuation.End.DONE;

import dev.lemmacheck.syntax.Claim;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Type;
import org.jspecify.annotations.Nullable;

/** Passes between a claim and the judgment that asks for it. */
final class Claims {
    private Claims() {}

    /** The claim that the goal has this result; null if it needs one and there is none. */
    static @Nullable Claim of(Judgment goal, @Nullable Type result) {
        if (goal instanceof Judgment.Subtype it) {
            return new Claim.Subtype(it.left(), it.right());
        }
        if (goal instanceof Judgment.Check it) {
            return new Claim.Checks(it.term(), it.type());
        }
        return result == null ? null : yielding(goal, result);
    }

    /** The claim of a goal that yields a type. */
    static Claim.Yields yielding(Judgment goal, Type result) {
        if (goal instanceof Judgment.Infer it) {
            return new Claim.Infers(it.term(), result);
        }
        if (goal instanceof Judgment.Match it) {
            return new Claim.Matches(it.type(), result);
        }
        if (goal instanceof Judgment.Apply it) {
            return new Claim.Applies(it.function(), it.argument(), result);
        }
        Judgment.TypeApply it = (Judgment.TypeApply) goal;
        return new Claim.TypeApplies(it.function(), it.argument(), result);
    }

    /** The claim less its result. */
    static Judgment goal(Claim claim) {
        if (claim instanceof Claim.Subtype it) {
            return new Judgment.Subtype(it.left(), it.right());
        }
        if (claim instanceof Claim.Checks it) {
            return new Judgment.Check(it.term(), it.type());
        }
        if (claim instanceof Claim.Infers it) {
            return new Judgment.Infer(it.term(), DONE);
        }
        if (claim instanceof Claim.Matches it) {
            return new Judgment.Match(it.type(), DONE);
        }
        if (claim instanceof Claim.Applies it) {
            return new Judgment.Apply(it.function(), it.argument(), DONE);
        }
        Claim.TypeApplies it = (Claim.TypeApplies) claim;
        return new Judgment.TypeApply(it.function(), it.argument(), DONE);
    }
}
