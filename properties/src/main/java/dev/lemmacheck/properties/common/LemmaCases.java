package dev.lemmacheck.properties.common;

import dev.lemmacheck.declarative.RuleSystem;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.generators.Drawn;
import dev.lemmacheck.generators.Enumeration;
import dev.lemmacheck.generators.Maker;
import dev.lemmacheck.generators.Mixture;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Check;
import dev.lemmacheck.properties.Observer;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.syntax.Case;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;

/** The cases of one lemma: built from the rules, and kept to the lemma's form when edited or listed. */
final class LemmaCases implements Cases {
    private static final int EDITS = 8;

    private final Cases built;
    private final Check check;
    private final IntFunction<Optional<Enumeration>> listing;

    /** A check spots a misfit before it asks for a derivation, so a system with no rules suffices for that, and is fast. */
    private final Calculus ruleless;

    LemmaCases(
            Profile profile,
            BiFunction<Maker, Integer, Case> draw,
            Check check,
            IntFunction<Optional<Enumeration>> listing) {
        // A system that derives too much breaks its lemmas only on premises that the right rules would not build.
        this.built = Mixture.of(5, profile.cases("derivable premises", draw))
                .or(1, profile.cases("near miss", (maker, size) -> draw.apply(maker.slipping(size), size)));
        this.check = check;
        this.listing = listing;
        this.ruleless = Calculus.of("ruleless", "", profile.language(), profile::judgments)
                .withSpecification(RuleSystem.of(List.of()));
    }

    @Override
    public Drawn draw(Dice dice, int size) {
        return built.draw(dice, size);
    }

    @Override
    public Optional<Case> edit(Case original, Dice dice) {
        for (int tries = 0; tries < EDITS; tries++) {
            Optional<Case> edited = built.edit(original, dice).filter(this::fits);
            if (edited.isPresent()) {
                return edited;
            }
        }
        return Optional.empty();
    }

    @Override
    public Optional<Enumeration> upTo(int size) {
        return listing.apply(size)
                .map(all ->
                        all.revised((subject, position) -> Optional.of(subject).filter(this::fits)));
    }

    private boolean fits(Case subject) {
        return !check.test(subject, new Trial(ruleless, Observer.NONE)).equals(Outcomes.MISFIT);
    }
}
