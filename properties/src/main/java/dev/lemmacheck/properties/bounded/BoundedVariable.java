package dev.lemmacheck.properties.bounded;

import dev.lemmacheck.generators.Maker;
import dev.lemmacheck.properties.common.Chain;
import dev.lemmacheck.properties.common.Drafts;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.function.Supplier;

/**
 * A subtype variable {@code ~a <: D} with a type on each side of its bound, {@code C <: D <: E}. From it come the
 * premises of Lemma 3.4, on which Lemma 3.5 rests where two quantifiers are compared.
 *
 * @param before the context to the variable's left
 */
record BoundedVariable(Worklist before, Type.Var name, Chain chain) {
    static BoundedVariable draft(Maker maker, Worklist before, int size) {
        Chain chain = Chain.draft(maker, before, size / 4);
        return new BoundedVariable(before, new Type.Var(maker.typeName()), chain);
    }

    /** The context up to and with the variable. */
    Worklist scope() {
        return before.push(new Declaration.SubVar(name.name(), chain.middle()));
    }

    /**
     * A derivable judgment that mentions the variable, under a context that extends {@link #scope}. The bound matters
     * only where the variable is promoted to it, so half of them do that.
     */
    Judgment.Subtype subtyping(Maker maker, Worklist context, int size) {
        Supplier<Judgment.Subtype> any = () ->
                Drafts.around(maker, context, () -> maker.mentioning(context, name, Drafts.share(maker, size, 10)));
        Judgment.Subtype judgment = maker.dice().oneIn(2) ? any.get() : new Judgment.Subtype(name, chain.upper());
        while (maker.dice().oneIn(3)) {
            judgment = maker.dice().oneIn(2) ? arrows(judgment, any.get()) : arrows(any.get(), judgment);
        }
        return judgment;
    }

    /** Two quantifiers over the variable, whose bodies are arrows that are related under it. */
    Judgment.Subtype quantifiedArrows(Maker maker, int size) {
        Judgment.Subtype related = subtyping(maker, scope(), size);
        // Each quantifier must use its variable, so the other half of the arrow does.
        Type using = maker.mentioning(scope(), name, Drafts.share(maker, size, 10));
        Judgment.Subtype same = new Judgment.Subtype(using, using);
        Judgment.Subtype bodies = maker.dice().oneIn(2) ? arrows(related, same) : arrows(same, related);
        return new Judgment.Subtype(
                new Type.Forall(name.name(), chain.middle(), bodies.left()),
                new Type.Forall(name.name(), chain.middle(), bodies.right()));
    }

    /** What the rule for arrows concludes from these premises. */
    private static Judgment.Subtype arrows(Judgment.Subtype from, Judgment.Subtype to) {
        return new Judgment.Subtype(new Type.Arrow(from.right(), to.left()), new Type.Arrow(from.left(), to.right()));
    }
}
