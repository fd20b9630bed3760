package dev.lemmacheck.properties.worklist;

import dev.lemmacheck.algorithmic.worklist.Work;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import org.apiguardian.api.API;

/** When a rule must have brought the measure down. */
@API(status = API.Status.INTERNAL)
public enum Decrease {
    AT_ONCE {
        @Override
        int due(RunPath path, int step) {
            return step + 1;
        }
    },

    WITH_THE_STEP_AFTER {
        @Override
        int due(RunPath path, int step) {
            return step + 2 < path.states().size() ? step + 2 : NEVER;
        }
    },

    /** By the time that every judgment that the step set off is discharged. */
    WHEN_USED_UP {
        @Override
        int due(RunPath path, int step) {
            return path.firstWithFewer(Work.pending(path.states().get(step)), step);
        }
    },

    /**
     * At once, if the run goes on to the bodies of the two quantifiers. Where their bounds are compared first, it
     * does so exactly when those are equivalent.
     */
    IF_THE_BODIES_ARE_REACHED {
        @Override
        int due(RunPath path, int step) {
            int below = path.states().get(step).length() - 1;
            List<Entry> after = path.states().get(step + 1).entries();
            if (after.size() <= below || !(after.get(below) instanceof Declaration.Rigid opened)) {
                return step + 1;
            }
            Type.Var variable = new Type.Var(opened.name());
            for (int at = after.size() - 1; at > below; at--) {
                if (after.get(at) instanceof Judgment.Subtype bodies && Types.mentions(bodies.left(), variable)) {
                    int upToBodies = Work.pending(Worklist.of(after.subList(0, at + 1)));
                    return path.firstWithFewer(upToBodies + 1, step) == NEVER ? NEVER : step + 1;
                }
            }
            return step + 1;
        }
    };

    static final int NEVER = -1;

    /** The state whose measure must be below that before the step, or {@link #NEVER} if the run stops short of it. */
    abstract int due(RunPath path, int step);
}
