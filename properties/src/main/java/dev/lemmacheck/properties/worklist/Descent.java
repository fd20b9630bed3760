package dev.lemmacheck.properties.worklist;

import dev.lemmacheck.properties.Observer;

final class Descent {
    private Descent() {}

    static void report(Path path, Observer observer) {
        observer.scored(path.rules().size());
    }
}
