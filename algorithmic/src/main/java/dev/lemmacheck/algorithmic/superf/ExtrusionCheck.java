package dev.lemmacheck.algorithmic.superf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * X-ok (Definition B.8): no quantified variable reaches the skolems through both its lower and its upper bounds. It
 * cannot fail while annotations have no bounds, since a skolem then never stands in the bounds of a quantifier.
 */
final class ExtrusionCheck {
    private ExtrusionCheck() {}

    static boolean passes(Polar type, Predicate<Variable> isSkolem) {
        List<Poly> quantified = new ArrayList<>();
        collect(type, quantified);
        Bounds bounds = new Bounds();
        quantified.forEach(poly -> poly.bounds().forEach(bounds::add));
        Predicate<Reach.Occurrence> skolem = occurrence -> isSkolem.test(occurrence.variable());
        return quantified.stream()
                .flatMap(poly -> poly.variables().stream())
                .noneMatch(
                        variable -> Reach.from(variable, true, bounds).stream().anyMatch(skolem)
                                && Reach.from(variable, false, bounds).stream().anyMatch(skolem));
    }

    private static void collect(Polar type, List<Poly> quantified) {
        if (type.closed()) {
            return;
        }
        if (type instanceof Constructed constructed) {
            constructed.arguments().forEach(argument -> collect(argument, quantified));
        } else if (type instanceof Poly poly) {
            quantified.add(poly);
            collect(poly.body(), quantified);
            for (Bound bound : poly.bounds()) {
                collect(bound.lower(), quantified);
                collect(bound.upper(), quantified);
            }
        }
    }
}
