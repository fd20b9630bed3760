package dev.lemmacheck.properties;

import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import java.util.OptionalInt;
import org.apiguardian.api.API;

/** What one case says about one property. */
@API(status = API.Status.STABLE)
public sealed interface Outcome {
    /** What a check answers when the case exercised the statement, and did not falsify it. */
    Outcome HELD = new Held();

    /** The premises held, not just trivially, and so did the conclusion. */
    record Held() implements Outcome {}

    /** A premise failed, or held only trivially, so the case says nothing. The reason is a fixed phrase. */
    record Vacuous(String reason) implements Outcome {}

    /** The search or the algorithm reached a limit, so a premise or the conclusion is undecided. The reason is a fixed phrase. */
    record Inconclusive(String reason) implements Outcome {}

    /**
     * The premises certainly hold, and the conclusion certainly does not.
     *
     * @param cause a short phrase with nothing of the case in it: failures are grouped by it, and shrinking
     *     keeps it
     * @param detail what went wrong with this case, for the user
     * @param related judgments to show beside the case, such as the conclusion that failed
     * @param step the step at fault, from 0, in the algorithm's run on the case's first judgment
     */
    record Falsified(String cause, String detail, List<Worklist> related, OptionalInt step) implements Outcome {
        public Falsified {
            related = List.copyOf(related);
        }

        /** A failure that blames no step. */
        public Falsified(String cause, String detail, Worklist... related) {
            this(cause, detail, List.of(related), OptionalInt.empty());
        }

        /** The same failure, with the step at fault. */
        public Falsified atStep(int index) {
            return new Falsified(cause, detail, related, OptionalInt.of(index));
        }
    }
}
