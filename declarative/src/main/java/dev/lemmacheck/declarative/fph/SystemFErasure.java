package dev.lemmacheck.declarative.fph;

import static dev.lemmacheck.declarative.fph.FphChecker.termIn;
import static dev.lemmacheck.declarative.fph.FphChecker.typeIn;

import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Derivation;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Terms;
import dev.lemmacheck.syntax.Type;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** The proof of Lemma 3.5: a derivation in Figure 2 becomes one in Figure 4, of the term without its annotations. */
record SystemFErasure(FphChecker checker, Effort effort) {
    Derivation erase(Derivation typed) {
        Derivation erased = switch (typed.rule()) {
            case "var" -> checker.type("fvar", typed.context(), termIn(typed), List.of(), List.of());
            case "app" -> congruent("fapp", typed);
            case "let" -> congruent("flet", typed);
            case "pair" -> congruent("fpair", typed);
            case "abs", "abs-ann" -> lambda(typed);
            case "gen" -> generalise(erase(typed.premises().get(0)), typed.guesses());
            case "ann" -> erase(typed.premises().get(0));
            default -> instantiate(erase(typed.premises().get(0)), typeIn(typed));
        };
        if (!Alpha.equal(typeIn(erased), Boxes.strip(typeIn(typed)))) {
            throw Stop.refused("rule " + typed.rule() + " concludes a type that System F does not");
        }
        return erased;
    }

    /** The term of a derivation, with the terms of other premises for its parts. */
    static Term rebuilt(Derivation derivation, List<Derivation> premises) {
        Iterator<Derivation> next = premises.iterator();
        Term term = termIn(derivation);
        return Terms.map(term, type -> type, part -> termIn(next.next()));
    }

    private Derivation congruent(String rule, Derivation typed) {
        List<Derivation> premises = typed.premises().stream().map(this::erase).toList();
        return checker.type(rule, typed.context(), rebuilt(typed, premises), List.of(), premises);
    }

    private Derivation lambda(Derivation typed) {
        Derivation body = erase(typed.premises().get(0));
        Declaration.Binding parameter = (Declaration.Binding) body.context().last();
        Term lambda = new Term.Lam(parameter.name(), termIn(body));
        return checker.type("fabs", typed.context(), lambda, List.of(parameter.type()), List.of(body));
    }

    /** Rules inst and subs give a System F instance. */
    private Derivation instantiate(Derivation premise, Type wanted) {
        Type type = typeIn(premise);
        if (Alpha.equal(type, Boxes.strip(wanted))) {
            return premise;
        }
        List<Type> guesses = new TypeRelations(checker, effort)
                .instance("fsubs", type, wanted)
                .guesses();
        int count = Boxes.quantifiers(type);
        return generalise(
                checker.retype("finst", guesses.subList(0, count), premise), guesses.subList(count, guesses.size()));
    }

    /** Rule fgen wants no leading quantifier, and a box may have hidden some. */
    private Derivation generalise(Derivation premise, List<Type> variables) {
        if (variables.isEmpty()) {
            return premise;
        }
        List<Type> hidden = new ArrayList<>();
        new Holes(effort).opened(typeIn(premise), effort::variable, hidden);
        Derivation opened = hidden.isEmpty() ? premise : checker.retype("finst", hidden, premise);
        return checker.retype(
                "fgen", Stream.concat(variables.stream(), hidden.stream()).toList(), opened);
    }
}
