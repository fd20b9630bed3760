package dev.lemmacheck.declarative.superf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A type that a search has yet to choose, with what must lie below and above it. */
final class Unknown {
    private record Pair(int lower, int upper) {}

    final Ty.Var variable;
    final Scope scope;
    /** Never an unknown of the same scope: that has this one among its upper bounds instead. */
    final List<Ty> lowers = new ArrayList<>();

    final List<Ty> uppers = new ArrayList<>();
    private final Map<Pair, PendingProof> between = new HashMap<>();

    Unknown(Scope scope) {
        this.variable = new Ty.Var("", scope.level);
        this.scope = scope;
    }

    void relate(int lower, int upper, PendingProof proof) {
        between.put(new Pair(lower, upper), proof);
    }

    /** Why a lower bound is below an upper bound. */
    PendingProof between(int lower, int upper) {
        return Objects.requireNonNull(between.get(new Pair(lower, upper)));
    }
}
