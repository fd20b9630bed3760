package dev.lemmacheck.generators.structure;

import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Size;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/** What cases are written with: a language and the literals in use, in a form that is quick to ask and to draw from. */
@SuppressWarnings("EnumOrdinal") // The bits for the forms never leave this object.
@API(status = API.Status.INTERNAL)
public final class Vocabulary {
    /** A type or term constructor of the language. */
    public record Constructor(String name, int arity) {}

    private final Language language;
    private final List<Term.Literal> literals;
    private final long forms;
    private final List<Constructor> typeConstructors;
    private final List<Constructor> termConstructors;
    private final Size size;

    /** With {@code 1} as the only base type. */
    public Vocabulary(Language language) {
        this(language, List.of(Term.Literal.UNIT));
    }

    /** @param literals one for each base type in use */
    public Vocabulary(Language language, List<Term.Literal> literals) {
        this.language = language;
        this.literals = literals;
        long bits = 0;
        for (Language.Form form : language.forms()) {
            bits |= 1L << form.ordinal();
        }
        this.forms = bits;
        this.typeConstructors = constructors(language.typeConstructors());
        this.termConstructors = constructors(language.termConstructors());
        this.size = Size.in(language);
    }

    private static List<Constructor> constructors(Map<String, Integer> arities) {
        List<Constructor> all = new ArrayList<>();
        for (Map.Entry<String, Integer> each : arities.entrySet()) {
            all.add(new Constructor(each.getKey(), each.getValue()));
        }
        return List.copyOf(all);
    }

    public Language language() {
        return language;
    }

    public boolean has(Language.Form form) {
        return (forms & (1L << form.ordinal())) != 0;
    }

    /** Whether a quantifier may have this variable and body. */
    public boolean allowsQuantifier(Name variable, Type body) {
        return has(Language.Form.UNUSED_QUANTIFIERS) || Types.mentions(body, new Type.Var(variable));
    }

    public List<Term.Literal> literals() {
        return literals;
    }

    public List<Constructor> typeConstructors() {
        return typeConstructors;
    }

    public List<Constructor> termConstructors() {
        return termConstructors;
    }

    public Size size() {
        return size;
    }
}
