package example.sums;

import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.dk.DkLanguages;
import java.util.List;

/** The type {@code Sum A B}, and the terms {@code Inl e}, {@code Inr e} and {@code Case e f g}. */
final class SumSyntax {
    static final Language LANGUAGE = DkLanguages.DK
            .withType("Sum", 2)
            .withTerm("Inl", 1)
            .withTerm("Inr", 1)
            .withTerm("Case", 3);

    private SumSyntax() {}

    static Type.Con sum(Type left, Type right) {
        return new Type.Con("Sum", List.of(left, right));
    }

    static Type left(Type.Con sum) {
        return sum.arguments().get(0);
    }

    static Type right(Type.Con sum) {
        return sum.arguments().get(1);
    }

    static Term term(String constructor, Term... arguments) {
        return new Term.Con(constructor, List.of(arguments));
    }
}
