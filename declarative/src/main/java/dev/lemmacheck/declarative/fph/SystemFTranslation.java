package dev.lemmacheck.declarative.fph;

import static dev.lemmacheck.declarative.fph.FphChecker.termIn;
import static dev.lemmacheck.declarative.fph.FphChecker.typeIn;

import dev.lemmacheck.syntax.Derivation;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * Figure 5, with the proof of Theorem 3.8: a derivation in Figure 4 becomes one in Figure 2, of a term whose lambdas are
 * annotated where their types are rich. Such an annotation may mention a variable that rule gen quantifies.
 */
record SystemFTranslation(Retyping rules) {
    Derivation translate(Derivation typed) {
        List<Derivation> premises = new ArrayList<>();
        typed.premises().forEach(premise -> premises.add(translate(premise)));
        return switch (typed.rule()) {
            case "fvar" -> congruent("var", typed, List.of(), premises);
            case "fapp" -> {
                premises.set(0, rules.unbox(premises.get(0), Boxes::pushed));
                yield congruent("app", typed, List.of(), premises);
            }
            case "finst" -> rules.instantiate(premises.get(0), typed.guesses());
            case "fgen" -> rules.generalise(premises.get(0), typed.guesses());
            case "fabs" -> Sort.TAU.has(typeIn(typed)) ? fabs0(typed, premises.get(0)) : fabs1(typed, premises.get(0));
            case "fpair" ->
                congruent(
                        "pair",
                        typed,
                        Boxes.children(typeIn(typed)).stream()
                                .map(rules::instance)
                                .toList(),
                        premises);
            default -> throw Stop.undecided("Figure 5 has no rule for let");
        };
    }

    private Derivation fabs0(Derivation typed, Derivation body) {
        return congruent("abs", typed, typed.guesses(), List.of(rules.unbox(body, Boxes::unboxed)));
    }

    private Derivation fabs1(Derivation typed, Derivation body) {
        Type.Arrow arrow = (Type.Arrow) typeIn(typed);
        Term lambda = new Term.AnnotatedLam(
                Lambda.of(termIn(typed)).parameter(), arrow.from(), new Term.Anno(termIn(body), arrow.to()));
        return rules.checker().type("abs-ann", typed.context(), lambda, List.of(), List.of(body));
    }

    private Derivation congruent(String rule, Derivation typed, List<Type> guesses, List<Derivation> premises) {
        return rules.checker().type(rule, typed.context(), SystemFErasure.rebuilt(typed, premises), guesses, premises);
    }
}
