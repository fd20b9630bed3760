package dev.lemmacheck.properties.targets;

import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.generators.Drawn;
import dev.lemmacheck.generators.Enumeration;
import dev.lemmacheck.syntax.Case;
import java.util.Optional;

/** Draws from one source, and lists the small cases of another, so that an exhaustive run has cases to try. */
public record Listed(Cases drawn, Cases listed) implements Cases {
    @Override
    public Drawn draw(Dice dice, int size) {
        return drawn.draw(dice, size);
    }

    @Override
    public Optional<Case> edit(Case original, Dice dice) {
        return drawn.edit(original, dice);
    }

    @Override
    public Optional<Enumeration> upTo(int size) {
        return listed.upTo(size);
    }
}
