package dev.lemmacheck.generators;

import static org.apiguardian.api.API.Status.STABLE;

import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * A weighted choice among sources of cases. Immutable. An edit comes from the first source that makes one, and the
 * enumeration from the first that has one.
 */
@API(status = STABLE)
public final class Mixture implements Cases {
    private record Share(int weight, Cases cases) {}

    private final List<Share> shares;
    private final int total;

    private Mixture(List<Share> shares) {
        this.shares = List.copyOf(shares);
        this.total = shares.stream().mapToInt(Share::weight).reduce(0, Math::addExact);
    }

    /** A mixture of one source so far. A weight must be positive. */
    public static Mixture of(int weight, Cases cases) {
        return new Mixture(List.of()).or(weight, cases);
    }

    /** This mixture and one more source, which is drawn from in proportion to its weight. */
    public Mixture or(int weight, Cases cases) {
        if (weight < 1) {
            throw new IllegalArgumentException("a weight must be positive, not " + weight);
        }
        List<Share> more = new ArrayList<>(shares);
        more.add(new Share(weight, cases));
        return new Mixture(more);
    }

    /** The cases that use only the forms of a language. A profile's own are built that way, and others filtered. */
    @API(status = API.Status.INTERNAL)
    public static Cases restricted(Cases cases, Language language) {
        if (cases instanceof Mixture mixture) {
            return new Mixture(mixture.shares.stream()
                    .map(share -> new Share(share.weight(), restricted(share.cases(), language)))
                    .toList());
        }
        // Added recipes may build any form, so a profile's cases pass through the filter too.
        return new FilteredCases(cases instanceof StandardCases standard ? standard.within(language) : cases, language);
    }

    @Override
    public Drawn draw(Dice dice, int size) {
        int roll = dice.below(total);
        int index = 0;
        while (roll >= shares.get(index).weight()) {
            roll -= shares.get(index++).weight();
        }
        return shares.get(index).cases().draw(dice, size);
    }

    @Override
    public Optional<Case> edit(Case original, Dice dice) {
        return first(cases -> cases.edit(original, dice));
    }

    @Override
    public Optional<Enumeration> upTo(int size) {
        return first(cases -> cases.upTo(size));
    }

    private <T> Optional<T> first(Function<Cases, Optional<T>> question) {
        for (Share share : shares) {
            Optional<T> answer = question.apply(share.cases());
            if (answer.isPresent()) {
                return answer;
            }
        }
        return Optional.empty();
    }
}
