package dev.lemmacheck.algorithmic.dk;

import dev.lemmacheck.syntax.Size;
import dev.lemmacheck.syntax.Worklist;
import dev.lemmacheck.syntax.dk.DkLanguages;

/**
 * Where a run is given up. The limits grow with the square of the input, as do the steps that n nested
 * lambdas need.
 */
record Limits(long steps, long depth, long typeSize) {
    static Limits of(Worklist input) {
        long size = Size.in(DkLanguages.DK).of(input);
        long square = size * size;
        return new Limits(20_000 + 4 * square, 500 + square / 4, 100_000 + square);
    }
}
