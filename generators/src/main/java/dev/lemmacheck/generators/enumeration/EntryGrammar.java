package dev.lemmacheck.generators.enumeration;

import static dev.lemmacheck.generators.enumeration.SizedSet.costing;
import static dev.lemmacheck.syntax.Continuation.End.DONE;

import dev.lemmacheck.generators.structure.CaseShape;
import dev.lemmacheck.generators.structure.Vocabulary;
import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Every well-scoped worklist of a shape that ends in a judgment, by {@link Size}. */
final class EntryGrammar {
    private final Vocabulary vocabulary;
    private final CaseShape shape;
    private final TypeAndTermGrammar typesAndTerms;
    private final Map<VariableCounts, SizedSet<List<Entry>>> worklists = new HashMap<>();
    private final Map<VariableCounts, SizedSet<Continuation>> continuations = new HashMap<>();

    EntryGrammar(Vocabulary vocabulary, CaseShape shape) {
        this.vocabulary = vocabulary;
        this.shape = shape;
        this.typesAndTerms = new TypeAndTermGrammar(vocabulary);
    }

    /** The entries that may follow a prefix with these variables, from right to left. */
    SizedSet<List<Entry>> worklists(VariableCounts scope) {
        return worklists.computeIfAbsent(scope, this::worklistForms);
    }

    private boolean has(Language.Form form) {
        return shape == CaseShape.WORKLISTS && vocabulary.has(form);
    }

    private SizedSet<List<Entry>> worklistForms(VariableCounts scope) {
        SizedSet<Judgment> judgments = costing(1, () -> judgments(scope));
        List<SizedSet<List<Entry>>> forms = new ArrayList<>();
        forms.add(judgments.map(goal -> new ArrayList<>(List.of(goal))));
        forms.add(before(
                scope.withType(),
                1,
                () -> typesAndTerms
                        .bounds(scope.inTyping())
                        .map(bound -> new Declaration.TypeVar(scope.nextType(), bound))));
        forms.add(before(
                scope.withTerm(),
                1,
                () -> typesAndTerms
                        .types(scope.inTyping())
                        .map(type -> new Declaration.Binding(scope.nextTerm(), type))));
        if (has(Language.Form.EXISTENTIALS)) {
            forms.add(before(
                    scope.withExistential(), 1, () -> SizedSet.free(new Declaration.ExVar(scope.nextExistential()))));
        }
        if (has(Language.Form.SUBTYPE_VARIABLES)) {
            forms.add(before(
                    scope.withSubtype(),
                    1,
                    () -> typesAndTerms
                            .bounds(scope)
                            .map(bound -> new Declaration.SubVar(scope.nextSubtype(), bound))));
        }
        if (has(Language.Form.ORDERED_CONTEXTS)) {
            forms.add(before(
                    scope.withExistential(),
                    1,
                    () -> typesAndTerms
                            .types(scope.inTyping())
                            .map(type -> new Declaration.Solved(scope.nextExistential(), type))));
            forms.add(before(scope.withMarker(), 1, () -> SizedSet.free(new Declaration.Marker(scope.nextMarker()))));
        }
        if (has(Language.Form.WORKLISTS)) {
            forms.add(before(scope, 1, () -> judgments(scope).map(judgment -> judgment)));
        }
        return SizedSet.union(forms);
    }

    /** One entry, and then the worklists of the scope that it leaves. */
    private SizedSet<List<Entry>> before(VariableCounts after, int cost, Supplier<SizedSet<Entry>> entries) {
        return costing(
                cost,
                () -> entries.get().with(worklists(after), (entry, rest) -> {
                    rest.add(entry);
                    return rest;
                }));
    }

    /** Without the cost of the judgment itself. */
    private SizedSet<Judgment> judgments(VariableCounts scope) {
        SizedSet<Type> types = typesAndTerms.types(scope.inTyping());
        List<SizedSet<Judgment>> forms = new ArrayList<>();
        if (shape != CaseShape.TYPINGS) {
            forms.add(typesAndTerms.types(scope).with(typesAndTerms.types(scope), Judgment.Subtype::new));
        }
        if (shape != CaseShape.SUBTYPINGS) {
            forms.add(typesAndTerms.terms(scope).with(types, Judgment.Check::new));
            forms.add(typesAndTerms.terms(scope).with(continuations(scope), Judgment.Infer::new));
        }
        if (shape == CaseShape.WORKLISTS) {
            forms.add(types.with(eliminations(scope), (type, pending) -> pending.resume(type)));
        }
        return SizedSet.union(forms);
    }

    /** The judgments that start from a type and yield one, less that first type. */
    private SizedSet<Continuation.Pending> eliminations(VariableCounts scope) {
        SizedSet<Continuation> rest = continuations(scope);
        List<SizedSet<Continuation.Pending>> forms = new ArrayList<>();
        if (vocabulary.has(Language.Form.APPLICATION_JUDGMENTS)) {
            forms.add(typesAndTerms.terms(scope).with(rest, Continuation.ThenApply::new));
        }
        if (vocabulary.has(Language.Form.MATCHING)) {
            forms.add(rest.map(Continuation.ThenMatch::new));
        }
        if (vocabulary.has(Language.Form.TYPE_APPLICATION)) {
            forms.add(typesAndTerms.types(scope.inTerm()).with(rest, Continuation.ThenTypeApply::new));
        }
        return SizedSet.union(forms);
    }

    /** A pending continuation costs one for its judgment and one for its placeholder. */
    private SizedSet<Continuation> continuations(VariableCounts scope) {
        if (!has(Language.Form.WORKLISTS)) {
            return SizedSet.free(DONE);
        }
        return continuations.computeIfAbsent(
                scope,
                key -> SizedSet.union(List.of(
                        SizedSet.free(DONE),
                        costing(2, () -> typesAndTerms.types(scope.inTyping()).map(Continuation.ThenSubtype::new)),
                        costing(2, () -> eliminations(scope).map(pending -> pending)))));
    }
}
