package dev.lemmacheck.generators;

import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;

/** Plain judgments that are derivable by construction. */
final class DerivableGoals {
    private DerivableGoals() {}

    static Worklist judgment(Maker maker, boolean subtyping, int size) {
        Worklist context = maker.context(maker.dice().below(1 + size / (subtyping ? 4 : 3)));
        int left = size - 1 - maker.profile().size.of(context);
        if (subtyping) {
            return context.push(subtype(maker, context, left));
        }
        return maker.dice().oneIn(2)
                ? maker.checking(context, left).checks()
                : maker.inferring(context, left).infers();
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
}
