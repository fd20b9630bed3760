package dev.lemmacheck.generators.structure;

import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Worklist;
import org.apiguardian.api.API;

/** What the standard cases of a profile look like. */
@API(status = API.Status.INTERNAL)
public enum CaseShape {
    SUBTYPINGS,
    TYPINGS,
    JUDGMENTS,
    WORKLISTS;

    /** Plain judgments if every part of the case is one, and otherwise worklists. */
    public static CaseShape of(Case subject) {
        return JUDGMENTS.admits(subject) ? JUDGMENTS : WORKLISTS;
    }

    /** Whether this is a declarative context, with or without a goal that users write. */
    private static boolean isPlain(Worklist worklist) {
        for (Worklist at = worklist; !at.isEmpty(); at = at.rest()) {
            Entry entry = at.last();
            boolean plain = entry instanceof Declaration.TypeVar
                    || entry instanceof Declaration.Binding
                    || (at.length() == worklist.length() && isPlainGoal(entry));
            if (!plain) {
                return false;
            }
        }
        return true;
    }

    private static boolean isPlainGoal(Entry entry) {
        return entry instanceof Judgment.Subtype
                || entry instanceof Judgment.Check
                || (entry instanceof Judgment.Infer infer && infer.then() == Continuation.End.DONE);
    }

    public boolean admits(Case subject) {
        if (this == WORKLISTS) {
            return true;
        }
        for (Worklist part : subject.judgments()) {
            boolean subtyping = !part.isEmpty() && part.last() instanceof Judgment.Subtype;
            if (!isPlain(part) || this == (subtyping ? TYPINGS : SUBTYPINGS)) {
                return false;
            }
        }
        return true;
    }
}
