package dev.lemmacheck.declarative.fph;

import org.apiguardian.api.API;

/** The places in the rules whose {@link Sort} decides what FPH accepts, with the sort that the paper gives each. */
@API(status = API.Status.INTERNAL)
public enum Metavariable {
    /** The type of a lambda's variable. */
    PARAMETER(Sort.TAU),
    /** The type of a lambda's body. */
    BODY(Sort.RHO),
    /** The type of a let's value. */
    LET_BOUND(Sort.SIGMA),
    /** What rule inst puts for a quantifier. */
    INSTANCE(Sort.BOXY_TAU),
    /** What an instance relation puts for a quantifier. */
    ARGUMENT(Sort.SIGMA);

    final Sort usual;

    Metavariable(Sort usual) {
        this.usual = usual;
    }
}
