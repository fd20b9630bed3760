package dev.lemmacheck.generators.edit;

import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.generators.Maker;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.generators.structure.Sites;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.WellFormed;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Makes neighbours of cases, for near misses and for guided search. A neighbour is well formed, has as many
 * parts as the original, and is a plain judgment if the original is.
 */
public final class Editor {
    private static final int TRIES = 4;

    private final Profile profile;

    public Editor(Profile profile) {
        this.profile = profile;
    }

    /** One random edit, or now and then several. Empty if a few tries gave nothing new and well formed. */
    public Optional<Case> edit(Case original, Dice dice) {
        Maker maker = new Maker(profile, dice);
        Case edited = original;
        int made = 0;
        do {
            Case next = once(maker, edited);
            if (next != null) {
                edited = next;
                made++;
            }
        } while (dice.oneIn(4));
        // A later edit may undo an earlier one.
        return made == 0 || (made > 1 && edited.equals(original)) ? Optional.empty() : Optional.of(edited);
    }

    private @Nullable Case once(Maker maker, Case subject) {
        Sites sites = new Sites(subject, profile.vocabulary());
        maker.avoidIdsUpTo(sites.highestId());
        int typeSites = sites.types().size();
        int termSites = sites.terms().size();
        for (int tries = 0; tries < TRIES; tries++) {
            int roll = maker.dice().below(typeSites + termSites + 1 + (typeSites + termSites) / 6);
            Case edited;
            if (roll < typeSites) {
                edited = new TypeEdits(maker, sites, sites.types().get(roll)).edit();
            } else if (roll < typeSites + termSites) {
                edited = new TermEdits(maker, sites, sites.terms().get(roll - typeSites)).edit();
            } else {
                edited = new EntryEdits(maker, sites).edit();
            }
            if (edited != null && !edited.equals(subject) && WellFormed.is(edited, profile.language())) {

                return edited;
            }
        }
        return null;
    }
}
