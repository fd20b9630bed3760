package dev.lemmacheck.algorithmic.superf;

/**
 * Definition 4.4: what a variable was copied from. Copies of a quantified type share the objects for their variables,
 * yet each copy binds variables of its own, so a root names the quantifier too.
 *
 * @param epoch the run of constraining in which it counts. To start a new one is Definition 4.1's {@code uproot}
 */
record Root(Variable variable, Poly quantifier, int epoch) {
    @SuppressWarnings("ReferenceEquality") // Equal quantified types are still two quantifiers.
    boolean isSame(Root other) {
        return variable.equals(other.variable) && quantifier == other.quantifier;
    }
}
