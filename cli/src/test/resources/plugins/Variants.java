package plugins;

import static dev.lemmacheck.algorithmic.worklist.Shape.ARROW;

import dev.lemmacheck.algorithmic.bounded.BoundedAlgorithms;
import dev.lemmacheck.algorithmic.worklist.Rules;
import dev.lemmacheck.declarative.Premises;
import dev.lemmacheck.declarative.Rule;
import dev.lemmacheck.declarative.Shape;
import dev.lemmacheck.declarative.dk.DkSpecifications;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Catalog;
import dev.lemmacheck.properties.Plugin;
import dev.lemmacheck.syntax.Judgment;
import java.util.List;

/** Built-in calculi with one rule replaced or added, on one side only. */
public class Variants implements Plugin {
    @Override
    public List<Calculus> calculi(Catalog builtIn) {
        Calculus bounded = builtIn.find("bounded").orElseThrow();
        Calculus dk = builtIn.find("dk").orElseThrow();
        return List.of(
                bounded.variant("covariant", "arrows are covariant on the left")
                        .withAlgorithm(BoundedAlgorithms.bounded()
                                .replacing(Rules.subtyping("10", "A1 -> A2 <: B1 -> B2", ARROW, ARROW)
                                        .subtype("A2 <: B2", (a, b, g) -> new Judgment.Subtype(a.to(), b.to()))
                                        .subtype("A1 <: B1", (a, b, g) -> new Judgment.Subtype(a.from(), b.from())))),
                dk.variant("erasing", "every function is a unit")
                        .withSpecification(DkSpecifications.dk()
                                .with(Rule.subtype(
                                        "<=Erase",
                                        "A -> B <: 1",
                                        Shape.ARROW,
                                        Shape.BASE,
                                        (g, a, b) -> Premises.none()))),
                dk.variant("twice", "a property named twice")
                        .withProperties(() -> List.of(
                                dk.property("soundness").orElseThrow(),
                                dk.property("soundness").orElseThrow())));
    }
}
