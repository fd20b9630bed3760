package dev.lemmacheck.generators;

/** Which way to go from a type: to a supertype, or to a subtype. */
enum Direction {
    UP,
    DOWN;

    Direction reversed() {
        return this == UP ? DOWN : UP;
    }
}
