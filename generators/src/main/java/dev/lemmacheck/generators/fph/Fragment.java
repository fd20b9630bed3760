package dev.lemmacheck.generators.fph;

import dev.lemmacheck.generators.structure.Children;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Parts;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/** Tells which part of the language a term keeps to. */
@API(status = API.Status.INTERNAL)
public final class Fragment {
    private Fragment() {}

    /** Whether each annotated lambda has the paper's form, with an annotation on its result too. */
    public static boolean isThePapers(Worklist judgment) {
        List<Term> terms = new ArrayList<>();
        if (!judgment.isEmpty() && judgment.last() instanceof Judgment goal) {
            Parts.forEachTerm(goal, terms::add);
        }
        return terms.stream()
                .noneMatch(term ->
                        has(term, part -> part instanceof Term.AnnotatedLam lam && !(lam.body() instanceof Term.Anno)));
    }

    /** Whether the term or some part of it is of a kind. */
    public static boolean has(Term term, Predicate<Term> kind) {
        if (kind.test(term)) {
            return true;
        }
        for (Term part : Children.of(term)) {
            if (has(part, kind)) {
                return true;
            }
        }
        return false;
    }
}
