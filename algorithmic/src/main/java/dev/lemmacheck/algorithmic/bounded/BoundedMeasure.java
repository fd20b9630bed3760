package dev.lemmacheck.algorithmic.bounded;

import static java.lang.Math.addExact;

import dev.lemmacheck.algorithmic.Rank;
import dev.lemmacheck.algorithmic.worklist.Measure;
import dev.lemmacheck.algorithmic.worklist.Monotypes;
import dev.lemmacheck.algorithmic.worklist.Work;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Parts;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The measure of section 4.3: {@code (terms, judgments, 2 * splits + foralls + existentials, weight)}. The paper
 * gives its shape alone; the definitions here are a reconstruction.
 */
@API(status = API.Status.INTERNAL)
public final class BoundedMeasure implements Measure {
    /** What one type adds to the measure. */
    public record Counts(long splits, long foralls, long weight, boolean monotype) {
        private static final Counts NOTHING = new Counts(0, 0, 0, true);
        private static final Counts MONOTYPE_LEAF = new Counts(0, 0, 1, true);
        private static final Counts OTHER_LEAF = new Counts(0, 0, 1, false);
        private static final Counts POLYTYPE_NODE = new Counts(1, 0, 1, false);
        private static final Counts QUANTIFIER = new Counts(0, 1, 4, false);

        private Counts plus(Counts other) {
            return new Counts(
                    addExact(splits, other.splits),
                    addExact(foralls, other.foralls),
                    addExact(weight, other.weight),
                    monotype && other.monotype);
        }

        /** An arrow or a constructor over arguments with these counts: one split, unless it is a monotype. */
        private Counts underNode() {
            return plus(monotype ? MONOTYPE_LEAF : POLYTYPE_NODE);
        }

        /** A variable whose bound has these counts. */
        private Counts ofVariable(boolean isMonotype) {
            return new Counts(splits, foralls, addExact(weight, 1), isMonotype);
        }
    }

    /** The counts of the variables in scope, innermost first. */
    private record Scope(Name name, Counts counts, @Nullable Scope outer) {}

    private final Monotypes monotypes;

    public BoundedMeasure(Monotypes monotypes) {
        this.monotypes = monotypes;
    }

    @Override
    public Rank of(Worklist worklist) {
        Counts[] sum = {Counts.NOTHING};
        long existentials = 0;
        Scope scope = null;
        for (Entry entry : worklist.entries()) {
            Scope here = scope;
            if (entry instanceof Judgment) {
                Parts.forEachType(entry, type -> sum[0] = sum[0].plus(counts(type, here)));
            }
            existentials += entry instanceof Declaration.ExVar ? 1 : 0;
            scope = after(entry, scope, worklist);
        }
        Counts all = sum[0];
        return new Rank(
                Work.terms(worklist),
                Work.judgments(worklist),
                addExact(addExact(all.splits(), all.splits()), addExact(all.foralls(), existentials)),
                addExact(all.weight(), worklist.length()));
    }

    /**
     * The counts of a type under a context.
     *
     * @throws ArithmeticException if one does not fit in a {@code long}
     */
    public Counts counts(Worklist context, Type type) {
        Scope scope = null;
        for (Entry entry : context.entries()) {
            scope = after(entry, scope, context);
        }
        return counts(type, scope);
    }

    private @Nullable Scope after(Entry entry, @Nullable Scope scope, Worklist context) {
        if (!(entry instanceof Declaration.Rigid variable)) {
            return scope;
        }
        boolean monotype = monotypes.containLeaf(new Type.Var(variable.name()), context);
        return new Scope(variable.name(), counts(variable.bound(), scope).ofVariable(monotype), scope);
    }

    private static Counts counts(Type type, @Nullable Scope scope) {
        if (type instanceof Type.Arrow arrow) {
            return counts(arrow.from(), scope).plus(counts(arrow.to(), scope)).underNode();
        }
        if (type instanceof Type.Forall forall) {
            Counts bound = counts(forall.bound(), scope);
            Counts body = counts(forall.body(), new Scope(forall.variable(), bound.ofVariable(false), scope));
            return Counts.QUANTIFIER.plus(bound).plus(bound).plus(body);
        }
        if (type instanceof Type.Var variable) {
            for (Scope at = scope; at != null; at = at.outer()) {
                if (at.name().equals(variable.name())) {
                    return at.counts();
                }
            }
            throw new IllegalStateException("the variable " + variable.name().text() + " is not declared");
        }
        if (type instanceof Type.Con con) {
            Counts arguments = Counts.NOTHING;
            for (Type argument : con.arguments()) {
                arguments = arguments.plus(counts(argument, scope));
            }
            return arguments.underNode();
        }
        return type instanceof Type.Extreme ? Counts.OTHER_LEAF : Counts.MONOTYPE_LEAF;
    }
}
