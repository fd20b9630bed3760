package dev.lemmacheck.generators;

import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;

/** Plain judgments that are derivable by construction. */
final class DerivableGoals {

    private DerivableGoals() {}

    static Worklist subtyping(Maker maker, int size) {
        Worklist context = maker.context(maker.dice().below(1 + size / 4));
        return context.push(
                subtype(maker, context, size - 1 - maker.vocabulary().size().of(context)));
    }

    static Worklist typing(Maker maker, int size) {
        Worklist context = maker.context(maker.dice().below(1 + size / 3));
        int left = size - 1 - maker.vocabulary().size().of(context);
        return maker.dice().oneIn(2)
                ? checking(maker, context, left).checks()
                : maker.inferring(context, left).infers();
    }

    /** Mostly the type comes first; otherwise the term does, and the type lies above the one that it infers. */
    static Typed checking(Maker maker, Worklist context, int size) {
        Dice dice = maker.dice();
        if (dice.oneIn(4)) {
            Typed inferred = maker.inferring(context, size - size / 5);
            return new Typed(inferred.context(), inferred.term(), maker.supertype(context, inferred.type()));
        }
        // Top has checking rules of its own, and is too rare among random types to exercise them.
        boolean top = maker.has(Language.Form.TOP_AND_BOT) && dice.oneIn(8);
        Type type = top ? Type.Extreme.TOP : maker.type(context, 1 + dice.below(1 + Math.max(0, size) / 3));
        return maker.checking(context, type, size - maker.sizeOf(type));
    }

    /** Both sides may move away from a common type, so that the rules of both directions meet in one judgment. */
    static Judgment.Subtype subtype(Maker maker, Worklist context, int size) {
        if (maker.dice().oneIn(2)) {
            return SubtypingDerivations.derive(maker, context, size);
        }
        Type middle = maker.type(context, size / 2);
        int sides = maker.dice().below(4);
        return new Judgment.Subtype(
                sides == 0 ? middle : maker.subtype(context, middle),
                sides == 1 ? middle : maker.supertype(context, middle));
    }

    /**
     * Inside a larger term a literal is nearly always checked, so a calculus with a rule for each mode would hardly
     * ever use the one that infers.
     */
    static Worklist bareLiteral(Maker maker, int size) {
        Term literal = maker.dice().pick(maker.vocabulary().literals());
        return maker.context(size - 2).push(new Judgment.Infer(literal, Continuation.End.DONE));
    }
}
