package dev.lemmacheck.properties.common;

import dev.lemmacheck.syntax.Parts;
import dev.lemmacheck.syntax.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Questions about all the parts of a term. */
@API(status = API.Status.INTERNAL)
public final class Subterms {
    private Subterms() {}

    /** The term and all within it. */
    public static Stream<Term> of(Term term) {
        List<Term> all = new ArrayList<>(List.of(term));
        for (int index = 0; index < all.size(); index++) {
            Parts.forEachSubterm(all.get(index), all::add);
        }
        return all.stream();
    }

    public static boolean any(Term term, Predicate<Term> wanted) {
        return of(term).anyMatch(wanted);
    }

    /** Whether the term has an application, without which typing it solves nothing. */
    public static boolean applies(Term term) {
        return any(term, Term.App.class::isInstance);
    }
}
