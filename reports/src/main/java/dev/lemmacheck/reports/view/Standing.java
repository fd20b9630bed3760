package dev.lemmacheck.reports.view;

import org.apiguardian.api.API;

/** What a run showed of a statement, set against what was expected. The gravest comes first. */
@API(status = API.Status.INTERNAL)
public enum Standing {
    BROKEN("✗", "falsified", "bad", "expected to hold, and has a counterexample"),
    UNEXERCISED("∅", "unexercised", "bad", "no case met its premises"),
    DISPROVED("!", "conjecture refuted", "note", "was open, and has a counterexample"),
    NOT_REFOUND("?", "not re-found", "warn", "known to be false, but no counterexample came up"),
    WEAK("~", "weakly tested", "warn", "no counterexample, but thinly exercised or often inconclusive"),
    REFUTED("↯", "refuted, as known", "note", "known to be false, and a counterexample came up"),
    PASSED("✓", "passed", "good", "exercised, with no counterexample");

    private final String mark;
    private final String label;
    private final String tone;
    private final String meaning;

    Standing(String mark, String label, String tone, String meaning) {
        this.mark = mark;
        this.label = label;
        this.tone = tone;
        this.meaning = meaning;
    }

    public String mark() {
        return mark;
    }

    public String label() {
        return label;
    }

    /** The name of its colour in the style sheet. */
    public String tone() {
        return tone;
    }

    public String meaning() {
        return meaning;
    }
}
