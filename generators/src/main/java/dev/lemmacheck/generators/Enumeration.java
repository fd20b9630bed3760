package dev.lemmacheck.generators;

import dev.lemmacheck.syntax.Case;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apiguardian.api.API;

/** Every well-formed case up to a size, once each up to renaming, smallest first. */
@API(status = API.Status.STABLE)
public interface Enumeration {
    /** How many positions there are. */
    long positions();

    /**
     * The case at a position, from 0; empty where the position holds an ill-formed candidate. Any thread may ask, in
     * any order.
     */
    Optional<Case> at(long position);

    /** The same positions, with each case changed or dropped by a function of it and its position. */
    @API(status = API.Status.INTERNAL)
    default Enumeration revised(BiFunction<Case, Long, Optional<Case>> revision) {
        Enumeration original = this;
        return new Enumeration() {
            @Override
            public long positions() {
                return original.positions();
            }

            @Override
            public Optional<Case> at(long position) {
                return original.at(position).flatMap(subject -> revision.apply(subject, position));
            }
        };
    }
}
