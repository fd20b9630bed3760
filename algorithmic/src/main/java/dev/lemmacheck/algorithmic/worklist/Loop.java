package dev.lemmacheck.algorithmic.worklist;

/**
 * A proof that a run never ends: the judgment of one step comes back at a later one, as a part of the work
 * that it set off.
 *
 * @param from the earlier step, from 0
 * @param to the later step
 * @param exact whether it came back up to renaming, and not just up to longer chains of bounds
 */
record Loop(int from, int to, boolean exact) {
    String evidence() {
        String recurs = "The judgment of step " + (from + 1) + " comes back at step " + (to + 1)
                + ", before it is discharged, ";
        return exact
                ? recurs
                        + "with the declarations that it depends on, up to renaming. So the same steps repeat for ever."
                : recurs + "with variables that reach the same bounds through longer chains of variables."
                        + " The steps between treat such variables alike, so they repeat for ever in a growing context.";
    }
}
