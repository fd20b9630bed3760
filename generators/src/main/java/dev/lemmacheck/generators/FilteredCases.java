package dev.lemmacheck.generators;

import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.WellFormed;
import java.util.Optional;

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
}
