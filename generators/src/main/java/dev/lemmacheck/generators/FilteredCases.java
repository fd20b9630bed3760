package dev.lemmacheck.generators;

import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.WellFormed;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The cases of another source that are well formed in a smaller language. */
record FilteredCases(Cases source, Language language) implements Cases {
    private static final int TRIES = 10_000;

    @Override
    public Drawn draw(Dice dice, int size) {
        for (int tries = 0; tries < TRIES; tries++) {
            // Smaller cases are likelier to pass.
            Drawn drawn = source.draw(dice, Math.max(3, size - tries / 20));
            if (fits(drawn.subject())) {
                return drawn;
            }
        }
        throw new IllegalArgumentException(
                "none of " + TRIES + " generated cases keeps to the forms of " + language.name());
    }

    @Override
    public Optional<Case> edit(Case original, Dice dice) {
        return source.edit(original, dice).filter(this::fits);
    }

    @Override
    public Optional<Enumeration> upTo(int size) {
        return source.upTo(size)
                .map(all ->
                        all.revised((subject, position) -> Optional.of(subject).filter(this::fits)));
    }

    private boolean fits(Case subject) {
        return WellFormed.is(subject, language);
    }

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
}
