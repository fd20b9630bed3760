package dev.lemmacheck.algorithmic.superf;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A type variable. Its level stands for the paper's sets V and W: to a solver, the variables of lower levels are
 * rigid.
 */
final class Variable implements Polar {
    /** Only an ordinary variable may be given bounds. */
    enum Kind {
        ORDINARY,
        SKOLEM
    }

    /**
     * Definition 4.4: what a variable was copied from.
     *
     * @param epoch the run of constraining in which that counts
     */
    record Root(Variable variable, int epoch) {}

    private final int id;
    private final int level;
    private final Kind kind;
    private final @Nullable Root root;

    Variable(int id, int level, Kind kind, @Nullable Root root) {
        this.id = id;
        this.level = level;
        this.kind = kind;
        this.root = root;
    }

    int id() {
        return id;
    }

    int level() {
        return level;
    }

    boolean isSkolem() {
        return kind == Kind.SKOLEM;
    }

    /** A variable from before the epoch is its own root. */
    Variable root(int epoch) {
        return root != null && root.epoch() == epoch ? root.variable() : this;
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
    public Polar map(Polarity polarity, PolarSubstitution substitution) {
        return substitution.affects(this) ? substitution.replace(this, polarity) : this;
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
