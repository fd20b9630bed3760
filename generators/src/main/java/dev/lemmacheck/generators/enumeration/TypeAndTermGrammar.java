package dev.lemmacheck.generators.enumeration;

import static dev.lemmacheck.generators.enumeration.SizedSet.costing;
import static dev.lemmacheck.syntax.Type.Extreme.BOT;
import static dev.lemmacheck.syntax.Type.Extreme.TOP;

import dev.lemmacheck.generators.structure.Vocabulary;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Every well-scoped type and term, by {@link Size}. Quantifiers whose variable is unused are among them. */
final class TypeAndTermGrammar {
    private final Vocabulary vocabulary;
    private final Map<VariableCounts, SizedSet<Type>> types = new HashMap<>();
    private final Map<VariableCounts, SizedSet<Term>> terms = new HashMap<>();

    TypeAndTermGrammar(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    SizedSet<Type> types(VariableCounts scope) {
        return types.computeIfAbsent(scope.inSubtyping(), this::typeForms);
    }

    /** A variable may be unbounded even in a language that cannot write {@code Top}. */
    SizedSet<Type> bounds(VariableCounts scope) {
        if (!vocabulary.has(Language.Form.BOUNDS)) {
            return SizedSet.free(TOP);
        }
        return vocabulary.has(Language.Form.TOP_AND_BOT)
                ? types(scope)
                : SizedSet.union(List.of(SizedSet.leaves(List.of(TOP)), types(scope)));
    }

    SizedSet<Term> terms(VariableCounts scope) {
        return terms.computeIfAbsent(scope.inTerm(), this::termForms);
    }

    private SizedSet<Type> typeForms(VariableCounts scope) {
        List<Type> leaves = new ArrayList<>();
        vocabulary.literals().forEach(literal -> leaves.add(literal.type()));
        if (vocabulary.has(Language.Form.TOP_AND_BOT)) {
            leaves.addAll(List.of(TOP, BOT));
        }
        leaves.addAll(scope.typeVariables());
        List<SizedSet<Type>> forms = new ArrayList<>();
        forms.add(SizedSet.leaves(leaves));
        forms.add(costing(1, () -> types(scope).with(types(scope), Type.Arrow::new)));
        forms.add(costing(1, () -> quantified(scope).map(forall -> forall)));
        for (Vocabulary.Constructor con : vocabulary.typeConstructors()) {
            forms.add(costing(
                    1, () -> types(scope).times(con.arity()).map(arguments -> new Type.Con(con.name(), arguments))));
        }
        return SizedSet.union(forms);
    }

    /** Without the cost of the quantifier itself. */
    private SizedSet<Type.Forall> quantified(VariableCounts scope) {
        return bounds(scope)
                .with(types(scope.withType()), (bound, body) -> new Type.Forall(scope.nextType(), bound, body));
    }

    private SizedSet<Term> termForms(VariableCounts scope) {
        List<Term> leaves = new ArrayList<>(vocabulary.literals());
        leaves.addAll(scope.termVariables());
        List<SizedSet<Term>> forms = new ArrayList<>();
        forms.add(SizedSet.leaves(leaves));
        forms.add(costing(1, () -> terms(scope.withTerm()).map(body -> new Term.Lam(scope.nextTerm(), body))));
        forms.add(costing(1, () -> terms(scope).with(terms(scope), Term.App::new)));
        forms.add(costing(1, () -> terms(scope).with(types(scope), Term.Anno::new)));
        if (vocabulary.has(Language.Form.TYPE_APPLICATION)) {
            forms.add(costing(1, () -> terms(scope).with(types(scope), Term.TApp::new)));
        }
        if (vocabulary.has(Language.Form.TYPE_ABSTRACTION)) {
            forms.add(costing(
                    1,
                    () -> quantified(scope)
                            .with(
                                    terms(scope.withType()),
                                    (type, body) -> new Term.TLam(type.variable(), type.bound(), body, type.body()))));
        }
        if (vocabulary.has(Language.Form.ANNOTATED_LAMBDAS)) {
            forms.add(costing(
                    1,
                    () -> types(scope)
                            .with(
                                    terms(scope.withTerm()),
                                    (type, body) -> new Term.AnnotatedLam(scope.nextTerm(), type, body))));
        }
        if (vocabulary.has(Language.Form.LET)) {
            forms.add(costing(
                    1,
                    () -> terms(scope)
                            .with(
                                    terms(scope.withTerm()),
                                    (value, body) -> new Term.Let(scope.nextTerm(), value, body))));
        }
        for (Vocabulary.Constructor con : vocabulary.termConstructors()) {
            forms.add(costing(
                    1, () -> terms(scope).times(con.arity()).map(arguments -> new Term.Con(con.name(), arguments))));
        }
        return SizedSet.union(forms);
    }
}
