package dev.lemmacheck.declarative.fph;

import static dev.lemmacheck.declarative.fph.FphChecker.typeIn;

import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Derivation;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The plain reference for {@link GuessSearch}: it applies the rules of Figure 2 forwards with every guess from a small
 * pool, polytypes among them, and keeps what the checker lets through. It has no holes, and can never say no.
 */
final class GuessEnumeration {
    /** How often inst, subs and gen follow one another at one node. */
    private static final int ROUNDS = 2;

    private final Retyping rules;
    private final List<Type> pool;

    GuessEnumeration(Retyping rules, Worklist context) {
        this.rules = rules;
        Type a = rules.effort().variable();
        Type b = rules.effort().variable();
        Type identity = new Type.Arrow(a, a);
        Map<Type, Type> types = new LinkedHashMap<>();
        List.of(a, b, Type.Base.INT, identity, Boxes.forall(List.of(a), a), Boxes.forall(List.of(a), identity))
                .forEach(type -> types.put(canonical(type, 0), type));
        for (Entry entry : context.entries()) {
            if (entry instanceof Declaration.Binding binding) {
                addParts(binding.type(), types);
            }
        }
        pool = List.copyOf(types.values());
    }

    private static void addParts(Type type, Map<Type, Type> types) {
        types.putIfAbsent(canonical(type, 0), type);
        if (!(type instanceof Type.Forall)) {
            Boxes.children(type).forEach(part -> addParts(part, types));
        }
    }

    /** One derivation for each type that was reached. */
    List<Derivation> all(Worklist context, Term term) {
        Map<Type, Derivation> found = new LinkedHashMap<>();
        Consumer<Supplier<Derivation>> offer = attempt -> {
            rules.effort().spend(1);
            try {
                Derivation derivation = attempt.get();
                found.putIfAbsent(canonical(typeIn(derivation), 0), derivation);
            } catch (Stop refused) {
                // Most guesses are wrong. If it was the limit instead, the next offer meets it again.
            }
        };
        structural(context, term, offer);
        int instantiated = 0;
        int subsumed = 0;
        int generalised = 0;
        for (int round = 0; round < ROUNDS; round++) {
            instantiated = forEachAfter(instantiated, found, premise -> instances(premise, offer));
            subsumed = forEachAfter(subsumed, found, premise -> subsumptions(premise, offer));
            generalised = forEachAfter(
                    generalised,
                    found,
                    premise -> offer.accept(
                            () -> rules.generalise(premise, Environments.generalisable(context, typeIn(premise)))));
        }
        return List.copyOf(found.values());
    }

    /** Applies a rule to what was found since it was last applied, and gives how many derivations it has now seen. */
    private static int forEachAfter(int seen, Map<Type, Derivation> found, Consumer<Derivation> rule) {
        List<Derivation> premises = List.copyOf(found.values());
        premises.subList(seen, premises.size()).forEach(rule);
        return premises.size();
    }

    private void structural(Worklist context, Term term, Consumer<Supplier<Derivation>> offer) {
        FphChecker checker = rules.checker();
        if (term instanceof Term.App application) {
            Map<Type, Derivation> arguments = new HashMap<>();
            all(context, application.argument()).forEach(each -> arguments.putIfAbsent(stripped(typeIn(each)), each));
            for (Derivation function : all(context, application.function())) {
                Derivation argument =
                        typeIn(function) instanceof Type.Arrow arrow ? arguments.get(stripped(arrow.from())) : null;
                if (argument != null) {
                    offer.accept(() -> checker.type("app", context, term, List.of(), List.of(function, argument)));
                }
            }
        } else if (term instanceof Term.Anno annotated) {
            all(context, annotated.term())
                    .forEach(
                            inner -> offer.accept(() -> checker.type("ann", context, term, List.of(), List.of(inner))));
        } else if (term instanceof Term.Lam lambda) {
            for (Type parameter : pool.stream()
                    .filter(checker.sort(Metavariable.PARAMETER)::has)
                    .toList()) {
                all(Lambda.of(lambda).inside(context, parameter), lambda.body())
                        .forEach(body -> offer.accept(
                                () -> checker.type("abs", context, term, List.of(parameter), List.of(body))));
            }
        } else if (term instanceof Term.Let let) {
            for (Derivation value : all(context, let.value())) {
                if (checker.sort(Metavariable.LET_BOUND).has(typeIn(value))) {
                    all(context.push(new Declaration.Binding(let.name(), typeIn(value))), let.body())
                            .forEach(body -> offer.accept(
                                    () -> checker.type("let", context, term, List.of(), List.of(value, body))));
                }
            }
        } else {
            offer.accept(() -> checker.type("var", context, term, List.of(), List.of()));
        }
    }

    private void instances(Derivation premise, Consumer<Supplier<Derivation>> offer) {
        forEachTuple(
                Boxes.quantifiers(typeIn(premise)),
                List.of(),
                guesses -> offer.accept(() -> rules.instantiate(premise, guesses)));
    }

    private void subsumptions(Derivation premise, Consumer<Supplier<Derivation>> offer) {
        Type type = typeIn(premise);
        forEachTuple(Boxes.isBox(type) ? Boxes.quantifiers(Boxes.content(type)) : 0, List.of(), guesses -> {
            offer.accept(() -> rules.subsume(premise, guesses, Boxes::unboxed));
            offer.accept(() -> rules.subsume(premise, guesses, Boxes::pushed));
        });
    }

    private void forEachTuple(int length, List<Type> chosen, Consumer<List<Type>> use) {
        if (chosen.size() == length) {
            use.accept(chosen);
        } else {
            pool.forEach(next -> forEachTuple(
                    length, Stream.concat(chosen.stream(), Stream.of(next)).toList(), use));
        }
    }

    private static Type stripped(Type type) {
        return canonical(Boxes.strip(type), 0);
    }

    /** Equal for types that are equal up to the names of bound variables. */
    private static Type canonical(Type type, int depth) {
        if (type instanceof Type.Forall forall) {
            Type.Var bound = new Type.Var(new Name("", depth));
            return Boxes.forall(List.of(bound), canonical(forall.open(bound), depth + 1));
        }
        return Boxes.map(type, part -> canonical(part, depth));
    }
}
