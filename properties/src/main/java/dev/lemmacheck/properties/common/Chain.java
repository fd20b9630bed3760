package dev.lemmacheck.properties.common;

import dev.lemmacheck.generators.Maker;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import org.apiguardian.api.API;

/** Three types, each meant to be a subtype of the next. */
@API(status = API.Status.INTERNAL)
public record Chain(Type lower, Type middle, Type upper) {
    /** Prefers three different types, and seldom starts at {@code Bot} or ends at {@code Top}. */
    public static Chain draft(Maker maker, Worklist context, int size) {
        return Drafts.prefer(
                () -> grown(maker, context, Drafts.share(maker, size, 3)),
                chain -> chain.isStrict() && Drafts.isWorthTrying(maker, chain.lower, chain.upper));
    }

    /** Grown at either end, since the rules build different shapes in each direction. */
    private static Chain grown(Maker maker, Worklist context, int size) {
        Judgment.Subtype link = Drafts.around(maker, context, () -> maker.type(context, size));
        return maker.dice().oneIn(2)
                ? new Chain(link.left(), link.right(), Drafts.above(maker, context, link.right()))
                : new Chain(Drafts.below(maker, context, link.left()), link.left(), link.right());
    }

    /** Whether the three types differ. */
    boolean isStrict() {
        return !Alpha.equal(lower, middle) && !Alpha.equal(middle, upper) && !Alpha.equal(lower, upper);
    }
}
