package dev.lemmacheck.algorithmic.worklist;

import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Parts;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/** What a worklist holds: the counts that every measure starts with, and its types. */
@API(status = API.Status.INTERNAL)
public final class Work {
    private Work() {}

    /** How many judgments the worklist holds, not counting continuations. */
    public static int pending(Worklist worklist) {
        int count = 0;
        for (Worklist at = worklist; !at.isEmpty(); at = at.rest()) {
            count += at.last() instanceof Judgment ? 1 : 0;
        }
        return count;
    }

    /** The nodes of all the terms in judgments. */
    public static long terms(Worklist worklist) {
        NodeCount count = new NodeCount();
        for (Worklist at = worklist; !at.isEmpty(); at = at.rest()) {
            Parts.forEachTerm(at.last(), count);
        }
        return count.nodes;
    }

    /** The weights of the judgments and their continuations: subtyping 0, checking 2, application 3, others 1. */
    public static long judgments(Worklist worklist) {
        long sum = 0;
        for (Worklist at = worklist; !at.isEmpty(); at = at.rest()) {
            sum += weight(at.last());
        }
        return sum;
    }

    /** Whether a type that stands in the worklist, outside its terms, passes the test. */
    static boolean anyType(Worklist worklist, Predicate<Type> test) {
        boolean[] found = {false};
        for (Worklist at = worklist; !at.isEmpty() && !found[0]; at = at.rest()) {
            Parts.forEachType(at.last(), type -> found[0] |= test.test(type));
        }
        return found[0];
    }

    private static long weight(Entry entry) {
        if (entry instanceof Judgment.Check) {
            return 2;
        }
        if (entry instanceof Judgment.Bind bind) {
            return 1 + weight(bind.body());
        }
        if (entry instanceof Judgment.Yielding yielding) {
            long then = yielding.then() instanceof Continuation.Pending pending
                    ? weight(pending.resume(Type.Base.UNIT))
                    : 0;
            return (entry instanceof Judgment.Apply ? 3 : 1) + then;
        }
        return 0;
    }

    private static final class NodeCount implements Consumer<Term> {
        long nodes;

        @Override
        public void accept(Term term) {
            nodes++;
            Parts.forEachSubterm(term, this);
        }
    }
}
