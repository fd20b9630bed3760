package dev.lemmacheck.runner;

/** A unit that has been handed out, to a thread or to another machine. */
interface OpenUnit {
    Unit unit();

    /** Whether it ran to its end, so that running it again would give the same. */
    boolean complete();

    /** All that is known of it so far. */
    Harvest harvest();

    /** The harvest's count, but cheap. */
    long cases();
}
