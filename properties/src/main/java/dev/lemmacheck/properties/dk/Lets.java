package dev.lemmacheck.properties.dk;

/** What a {@code let} may bind, in a statement about Damas-Milner. */
enum Lets {
    VALUES,
    ANY_TERM
}
