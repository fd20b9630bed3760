package dev.lemmacheck.properties.superf;

import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Parts;
import dev.lemmacheck.syntax.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the checks ask of the cases that they are handed. */
final class Inputs {
    static final Outcome NO_JUDGMENT = new Outcome.Vacuous("the case is not one judgment");
    static final Outcome NOT_ACCEPTED = new Outcome.Vacuous("the algorithm does not accept");
    static final Outcome LIMIT = new Outcome.Inconclusive("the algorithm passed a limit");

    private Inputs() {}

    static boolean isJudgment(Case subject) {
        return subject.judgments().size() == 1
                && !subject.first().isEmpty()
                && subject.first().last() instanceof Judgment;
    }

    /** The term of a case {@code e =>}. */
    static Optional<Term> inferred(Case subject) {
        return isJudgment(subject) && subject.first().last() instanceof Judgment.Infer infer
                ? Optional.of(infer.term())
                : Optional.empty();
    }

    static boolean isValue(Term term) {
        return term instanceof Term.Lam
                || term instanceof Term.Var
                || term instanceof Term.Literal
                || (is(term, Term.Con.PAIR) && parts(term).stream().allMatch(Inputs::isValue));
    }

    static boolean is(Term term, String constructor) {
        return term instanceof Term.Con con && con.name().equals(constructor);
    }

    static List<Term> parts(Term term) {
        List<Term> parts = new ArrayList<>();
        Parts.forEachSubterm(term, parts::add);
        return parts;
    }

    /** The term and all within it. */
    static Stream<Term> subterms(Term term) {
        List<Term> all = new ArrayList<>(List.of(term));
        for (int index = 0; index < all.size(); index++) {
            Parts.forEachSubterm(all.get(index), all::add);
        }
        return all.stream();
    }
}
