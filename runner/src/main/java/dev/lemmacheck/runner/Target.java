package dev.lemmacheck.runner;

import dev.lemmacheck.algorithmic.Algorithm;
import dev.lemmacheck.corpus.PropertyResult;
import dev.lemmacheck.corpus.Tally;
import dev.lemmacheck.declarative.Specification;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.syntax.RuleLabel;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One property of one calculus, as a run tries it.
 *
 * @param calculus with the mutant applied, if there is one
 */
@API(status = API.Status.INTERNAL)
public record Target(
        Calculus calculus, Property property, @Nullable String mutant) {
    /** Unique in a run. */
    String key() {
        return key(calculus.name(), property.name());
    }

    static String key(String calculus, String property) {
        return calculus + " " + property;
    }

    /** The seed of this property's cases. It ignores the mutant, and which other properties were chosen. */
    long seed(long ofRun) {
        return Dice.mix(ofRun, key().hashCode());
    }

    boolean shouldHold() {
        return property.expected() == Expectation.HOLDS;
    }

    List<PropertyResult.Rule> rules() {
        return Stream.concat(
                        side(
                                PropertyResult.Side.DECLARATIVE,
                                calculus.specification().map(Specification::rules)),
                        side(
                                PropertyResult.Side.ALGORITHMIC,
                                calculus.algorithm().map(Algorithm::rules)))
                .toList();
    }

    private static Stream<PropertyResult.Rule> side(PropertyResult.Side side, Optional<List<RuleLabel>> labels) {
        return labels.orElse(List.of()).stream()
                .map(label -> new PropertyResult.Rule(side, label.name(), label.text()));
    }

    /** The result before any case is tried. */
    PropertyResult untried() {
        return new PropertyResult(
                calculus.name(),
                property.name(),
                property.source(),
                property.statement(),
                PropertyResult.Expected.valueOf(property.expected().name()),
                rules(),
                null,
                Tally.EMPTY);
    }
}
