package dev.lemmacheck.generators;

import static dev.lemmacheck.generators.Family.costing;
import static dev.lemmacheck.syntax.Type.Extreme.BOT;
import static dev.lemmacheck.syntax.Type.Extreme.TOP;

import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Every well-scoped type and term, by {@link Size}. Quantifiers whose variable is unused are among them. */
final class PhraseGrammar {
    private final Profile profile;
    private final Map<Census, Family<Type>> types = new HashMap<>();
    private final Map<Census, Family<Term>> terms = new HashMap<>();

    PhraseGrammar(Profile profile) {
        this.profile = profile;
    }

    Family<Type> types(Census scope) {
        return types.computeIfAbsent(scope.inSubtyping(), this::typeForms);
    }

    Family<Type> bounds(Census scope) {
        return profile.has(Language.Form.BOUNDS) ? types(scope) : Family.free(TOP);
    }

    Family<Term> terms(Census scope) {
        return terms.computeIfAbsent(scope.inTerm(), this::termForms);
    }

    private Family<Type> typeForms(Census scope) {
        List<Type> leaves = new ArrayList<>();
        profile.literals().forEach(literal -> leaves.add(literal.type()));
        if (profile.has(Language.Form.TOP_AND_BOT)) {
            leaves.addAll(List.of(TOP, BOT));
        }
        leaves.addAll(scope.typeVariables());
        List<Family<Type>> forms = new ArrayList<>();
        forms.add(Family.leaves(leaves));
        forms.add(costing(1, () -> types(scope).with(types(scope), Type.Arrow::new)));
        forms.add(costing(1, () -> quantified(scope).map(forall -> forall)));
        for (Map.Entry<String, Integer> con : profile.typeConstructors) {
            forms.add(costing(
                    1,
                    () -> types(scope).times(con.getValue()).map(arguments -> new Type.Con(con.getKey(), arguments))));
        }
        return Family.union(forms);
    }

    /** Without the cost of the quantifier itself. */
    private Family<Type.Forall> quantified(Census scope) {
        return bounds(scope)
                .with(types(scope.withType()), (bound, body) -> new Type.Forall(scope.nextType(), bound, body));
    }

    private Family<Term> termForms(Census scope) {
        List<Term> leaves = new ArrayList<>(profile.literals());
        leaves.addAll(scope.termVariables());
        List<Family<Term>> forms = new ArrayList<>();
        forms.add(Family.leaves(leaves));
        forms.add(costing(1, () -> terms(scope.withTerm()).map(body -> new Term.Lam(scope.nextTerm(), body))));
        forms.add(costing(1, () -> terms(scope).with(terms(scope), Term.App::new)));
        forms.add(costing(1, () -> terms(scope).with(types(scope), Term.Anno::new)));
        if (profile.has(Language.Form.TYPE_APPLICATION)) {
            forms.add(costing(1, () -> terms(scope).with(types(scope), Term.TApp::new)));
        }
        if (profile.has(Language.Form.TYPE_ABSTRACTION)) {
            forms.add(costing(
                    1,
                    () -> quantified(scope)
                            .with(
                                    terms(scope.withType()),
                                    (type, body) -> new Term.TLam(type.variable(), type.bound(), body, type.body()))));
        }
        if (profile.has(Language.Form.ANNOTATED_LAMBDAS)) {
            forms.add(costing(
                    1,
                    () -> types(scope)
                            .with(
                                    terms(scope.withTerm()),
                                    (type, body) -> new Term.AnnotatedLam(scope.nextTerm(), type, body))));
        }
        if (profile.has(Language.Form.LET)) {
            forms.add(costing(
                    1,
                    () -> terms(scope)
                            .with(
                                    terms(scope.withTerm()),
                                    (value, body) -> new Term.Let(scope.nextTerm(), value, body))));
        }
        for (Map.Entry<String, Integer> con : profile.termConstructors) {
            forms.add(costing(
                    1,
                    () -> terms(scope).times(con.getValue()).map(arguments -> new Term.Con(con.getKey(), arguments))));
        }
        return Family.union(forms);
    }
}
