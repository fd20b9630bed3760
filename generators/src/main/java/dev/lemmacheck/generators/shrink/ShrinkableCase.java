package dev.lemmacheck.generators.shrink;

import dev.lemmacheck.generators.enumeration.GrammarEnumeration;
import dev.lemmacheck.generators.structure.CaseShape;
import dev.lemmacheck.generators.structure.Sites;
import dev.lemmacheck.generators.structure.Vocabulary;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.WellFormed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;
import org.apiguardian.api.API;

/** A case as jqwik shrinks it. jqwik does the descending; the candidates and their order are the shrinker's. */
@API(status = API.Status.INTERNAL)
public record ShrinkableCase(Case value, Language language) implements Shrinkable<Case> {
    /** How many of the smallest cases are tried when no pass helps. */
    private static final int ENUMERATED = 2_000;

    @Override
    public Stream<Shrinkable<Case>> shrink() {
        Vocabulary used = new Vocabulary(UsedForms.of(value, language));
        CaseShape shape = CaseShape.of(value);
        SimplicityKey place = new SimplicityKey(value, used);
        Sites sites = new Sites(value, used);
        return Stream.concat(
                        Pass.ALL.stream().flatMap(pass -> candidates(pass, sites).stream()),
                        Stream.of(used).flatMap(this::smallest))
                .filter(candidate -> WellFormed.is(candidate, used.language()) && shape.admits(candidate))
                .filter(candidate -> new SimplicityKey(candidate, used).compareTo(place) < 0)
                .distinct()
                .map(candidate -> new ShrinkableCase(candidate, language));
    }

    private static List<Case> candidates(Pass pass, Sites sites) {
        List<Case> all = new ArrayList<>();
        pass.offer(sites, candidate -> !all.add(candidate));
        return all;
    }

    private Stream<Case> smallest(Vocabulary used) {
        int size = value.judgments().size() == 1 ? used.size().of(value) : 0;
        GrammarEnumeration listing = new GrammarEnumeration(used, CaseShape.of(value), size, ENUMERATED);
        return LongStream.range(0, Math.min(ENUMERATED, listing.positions()))
                .mapToObj(listing::at)
                .flatMap(Optional::stream);
    }

    @Override
    public ShrinkingDistance distance() {
        return ShrinkingDistance.of(new SimplicityKey(value, new Vocabulary(language)).digits());
    }
}
