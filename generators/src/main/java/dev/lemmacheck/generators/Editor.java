package dev.lemmacheck.generators;

import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.WellFormed;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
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
        Case edited = null;
        do {
            Case next = once(maker, edited == null ? original : edited);
            edited = next == null ? edited : next;
        } while (dice.oneIn(4));
        return edited == null || edited.equals(original) ? Optional.empty() : Optional.of(edited);
    }

    private @Nullable Case once(Maker maker, Case subject) {
        Sites sites = new Sites(subject, profile.language());
        avoidNames(maker.names(), sites);
        Shape shape = Shape.of(subject);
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
                edited = new EntryEdits(maker, sites, shape).edit();
            }
            if (edited != null
                    && !edited.equals(subject)
                    && shape.admits(edited)
                    && WellFormed.is(edited, profile.language())) {
                return edited;
            }
        }
        return null;
    }

    /** Every binder is the last entry in the scope of the site just under it. */
    private static void avoidNames(Names names, Sites sites) {
        for (Worklist part : sites.subject().judgments()) {
            for (Worklist at = part; !at.isEmpty(); at = at.rest()) {
                avoid(names, at.last());
            }
        }
        avoidBinders(names, sites.types());
        avoidBinders(names, sites.terms());
    }

    @SuppressWarnings("ReferenceEquality") // Most sites share the scope of the one before.
    private static void avoidBinders(Names names, List<? extends Site<?>> sites) {
        Worklist seen = Worklist.EMPTY;
        for (Site<?> site : sites) {
            if (site.scope() != seen && !site.scope().isEmpty()) {
                seen = site.scope();
                avoid(names, seen.last());
            }
        }
    }

    private static void avoid(Names names, Entry entry) {
        if (entry instanceof Declaration declaration) {
            names.avoid(declaration.name());
        }
    }
}
