package dev.lemmacheck.algorithmic.superf;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A type variable. Its level stands for the paper's sets V and W: to a solver, the variables of lower levels are
 * rigid.
 */
final class Variable implements Polar {
    private final int id;
    private final int level;
    private final boolean skolem;
    private final @Nullable Root root;

    Variable(int id, int level, boolean skolem, @Nullable Root root) {
        this.id = id;
        this.level = level;
        this.skolem = skolem;
        this.root = root;
    }

    int id() {
        return id;
    }

    int level() {
        return level;
    }

    boolean isSkolem() {
        return skolem;
    }

    /** A variable from before the epoch is its own root. */
    Root root(int epoch) {
        return root != null && root.epoch() == epoch ? root : new Root(this, Poly.BOT, epoch);
    }

    @Override
    public int size() {
        return 1;
    }

    @Override
    public boolean closed() {
        return false;
    }

    @Override
    public void addFreeTo(Set<Variable> variables) {
        variables.add(this);
    }

    @Override
    public Polar map(Polarity polarity, Replacement replacement) {
        return replacement.affects(this) ? replacement.replace(this, polarity) : this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Variable variable && id == variable.id;
    }

    @Override
    public int hashCode() {
        return id * 0x9e3779b1;
    }
}
