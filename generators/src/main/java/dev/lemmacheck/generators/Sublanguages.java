package dev.lemmacheck.generators;

import static dev.lemmacheck.syntax.Language.Form.EXISTENTIALS;
import static dev.lemmacheck.syntax.Language.Form.LET;
import static dev.lemmacheck.syntax.Language.Form.ORDERED_CONTEXTS;
import static dev.lemmacheck.syntax.Language.Form.SUBTYPE_VARIABLES;
import static dev.lemmacheck.syntax.Language.Form.WORKLISTS;

import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.WellFormed;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Cuts languages down. */
final class Sublanguages {
    private Sublanguages() {}

    /** The forms that both have. Matching is kept, since it is a rule of the calculus and not something written. */
    static Language common(Language own, Language other) {
        Set<Language.Form> forms = EnumSet.noneOf(Language.Form.class);
        own.forms().stream()
                .filter(form -> other.has(form) || form == Language.Form.MATCHING)
                .forEach(forms::add);
        return new Language(
                own.name(),
                forms,
                common(own.typeConstructors(), other.typeConstructors()),
                common(own.termConstructors(), other.termConstructors()));
    }

    private static Map<String, Integer> common(Map<String, Integer> own, Map<String, Integer> other) {
        Map<String, Integer> both = new TreeMap<>(own);
        both.entrySet().retainAll(other.entrySet());
        return both;
    }

    /** The language less the worklist forms, {@code let} and the constructors that the case does without. */
    static Language usedBy(Case subject, Language language) {
        Language used = language;
        for (Language.Form form : List.of(LET, WORKLISTS, ORDERED_CONTEXTS, EXISTENTIALS, SUBTYPE_VARIABLES)) {
            used = WellFormed.is(subject, used.without(form)) ? used.without(form) : used;
        }
        Sites sites = new Sites(subject, language);
        Map<String, Integer> types = new TreeMap<>();
        Map<String, Integer> terms = new TreeMap<>();
        for (Site<Type> site : sites.types()) {
            if (site.node() instanceof Type.Con con) {
                types.put(con.name(), con.arguments().size());
            }
        }
        for (Site<Term> site : sites.terms()) {
            if (site.node() instanceof Term.Con con) {
                terms.put(con.name(), con.arguments().size());
            }
        }
        return new Language(used.name(), used.forms(), types, terms);
    }
}
