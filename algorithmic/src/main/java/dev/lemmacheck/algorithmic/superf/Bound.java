package dev.lemmacheck.algorithmic.superf;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code lower <: upper}: a constraint, or a bound on the variable at one of its ends. */
record Bound(Polar lower, Polar upper) {
    /** As a bound of a positive quantified type. */
    Bound map(PolarSubstitution substitution) {
        return new Bound(lower.map(Polarity.POSITIVE, substitution), upper.map(Polarity.NEGATIVE, substitution));
    }

    void addFreeTo(Set<Variable> variables) {
        lower.addFreeTo(variables);
        upper.addFreeTo(variables);
    }

    // Written out because the generated methods are slow to link in a cold JVM.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bound that && lower.equals(that.lower) && upper.equals(that.upper);
    }

    @Override
    public int hashCode() {
        return 31 * lower.hashCode() + upper.hashCode();
    }
}
