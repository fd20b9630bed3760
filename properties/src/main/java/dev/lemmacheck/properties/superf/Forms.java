package dev.lemmacheck.properties.superf;

import dev.lemmacheck.properties.Check;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.properties.common.Sequent;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Parts;
import dev.lemmacheck.syntax.Term;
import java.util.ArrayList;
import java.util.List;

/** Recognises the forms of judgments and terms. */
final class Forms {

    private Forms() {}

    /** The check, on the cases that are one judgment. */
    static Check onJudgment(Check check) {
        return (subject, trial) ->
                Sequent.only(subject, Judgment.class) != null ? check.test(subject, trial) : Outcomes.MISFIT;
    }

    static boolean isValue(Term term) {
        return term instanceof Term.Lam
                || term instanceof Term.Var
                || term instanceof Term.Literal
                || (is(term, Term.Con.PAIR) && parts(term).stream().allMatch(Forms::isValue));
    }

    static boolean is(Term term, String constructor) {
        return term instanceof Term.Con con && con.name().equals(constructor);
    }

    static List<Term> parts(Term term) {
        List<Term> parts = new ArrayList<>();
        Parts.forEachSubterm(term, parts::add);
        return parts;
    }
}
