package dev.lemmacheck.algorithmic.worklist;

import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;

/** Finds the states of a finished run by taking its steps again. It keeps one stretch of them at a time. */
final class Replay {
    private static final int KEPT = 65_536;

    private final Definition definition;
    private final Worklist input;
    private final List<Worklist> stretch = new ArrayList<>();
    private Reducer reducer;
    /** The step before which the first state of the stretch stood. */
    private int first;

    Replay(Definition definition, Worklist input) {
        this.definition = definition;
        this.input = input;
        this.reducer = new Reducer(definition, input);
        stretch.add(input);
    }

    /** The run must have got as far as this step. */
    Worklist stateBefore(int step) {
        if (step < first) {
            reducer = new Reducer(definition, input);
            startAt(0);
        }
        while (first + stretch.size() <= step) {
            reducer.step();
            if (stretch.size() == KEPT) {
                startAt(first + KEPT);
            } else {
                stretch.add(reducer.state());
            }
        }
        return stretch.get(step - first);
    }

    private void startAt(int step) {
        first = step;
        stretch.clear();
        stretch.add(reducer.state());
    }
}
