package dev.lemmacheck.properties.worklist;

import dev.lemmacheck.algorithmic.Algorithm;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.properties.common.RunStates;

/** The cases for a lemma on every well-formed worklist. */
public final class WorklistCases {
    private WorklistCases() {}

    /** Plain judgments, generated worklists, and the states that the algorithm passes through. */
    public static Cases of(Profile profile, Algorithm algorithm) {
        return new RunStates(profile.judgments(), profile.worklists(), algorithm, profile.language());
    }
}
