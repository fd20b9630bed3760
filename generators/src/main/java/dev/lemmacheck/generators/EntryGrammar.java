package dev.lemmacheck.generators;

import static dev.lemmacheck.generators.Family.costing;
import static dev.lemmacheck.syntax.Continuation.End.DONE;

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
    private final Profile profile;
    private final Shape shape;
    private final PhraseGrammar phrases;
    private final Map<Census, Family<List<Entry>>> worklists = new HashMap<>();
    private final Map<Census, Family<Continuation>> continuations = new HashMap<>();

    EntryGrammar(Profile profile, Shape shape) {
        this.profile = profile;
        this.shape = shape;
        this.phrases = new PhraseGrammar(profile);
    }

    /** The entries that may follow a prefix with these variables, from right to left. */
    Family<List<Entry>> worklists(Census scope) {
        return worklists.computeIfAbsent(scope, this::worklistForms);
    }

    private boolean has(Language.Form form) {
        return shape == Shape.WORKLISTS && profile.has(form);
    }

    private Family<List<Entry>> worklistForms(Census scope) {
        Family<Judgment> judgments = costing(1, () -> judgments(scope));
        List<Family<List<Entry>>> forms = new ArrayList<>();
        forms.add(judgments.map(goal -> new ArrayList<>(List.of(goal))));
        forms.add(before(
                scope.withType(),
                1,
                () -> phrases.bounds(scope.inTyping()).map(bound -> new Declaration.TypeVar(scope.nextType(), bound))));
        forms.add(before(
                scope.withTerm(),
                1,
                () -> phrases.types(scope.inTyping()).map(type -> new Declaration.Binding(scope.nextTerm(), type))));
        if (has(Language.Form.EXISTENTIALS)) {
            forms.add(before(
                    scope.withExistential(), 1, () -> Family.free(new Declaration.ExVar(scope.nextExistential()))));
        }
        if (has(Language.Form.SUBTYPE_VARIABLES)) {
            forms.add(before(
                    scope.withSubtype(),
                    1,
                    () -> phrases.bounds(scope).map(bound -> new Declaration.SubVar(scope.nextSubtype(), bound))));
        }
        if (has(Language.Form.ORDERED_CONTEXTS)) {
            forms.add(before(
                    scope.withExistential(),
                    1,
                    () -> phrases.types(scope.inTyping())
                            .map(type -> new Declaration.Solved(scope.nextExistential(), type))));
            forms.add(before(scope.withMarker(), 1, () -> Family.free(new Declaration.Marker(scope.nextMarker()))));
        }
        if (has(Language.Form.WORKLISTS)) {
            forms.add(before(scope, 1, () -> judgments(scope).map(judgment -> judgment)));
        }
        return Family.union(forms);
    }

    /** One entry, and then the worklists of the scope that it leaves. */
    private Family<List<Entry>> before(Census after, int cost, Supplier<Family<Entry>> entries) {
        return costing(
                cost,
                () -> entries.get().with(worklists(after), (entry, rest) -> {
                    rest.add(entry);
                    return rest;
                }));
    }

    /** Without the cost of the judgment itself. */
    private Family<Judgment> judgments(Census scope) {
        Family<Type> types = phrases.types(scope.inTyping());
        List<Family<Judgment>> forms = new ArrayList<>();
        if (shape != Shape.TYPINGS) {
            forms.add(phrases.types(scope).with(phrases.types(scope), Judgment.Subtype::new));
        }
        if (shape != Shape.SUBTYPINGS) {
            forms.add(phrases.terms(scope).with(types, Judgment.Check::new));
            forms.add(phrases.terms(scope).with(continuations(scope), Judgment.Infer::new));
        }
        if (shape == Shape.WORKLISTS) {
            forms.add(types.with(eliminations(scope), (type, pending) -> pending.resume(type)));
        }
        return Family.union(forms);
    }

    /** The judgments that start from a type and yield one, less that first type. */
    private Family<Continuation.Pending> eliminations(Census scope) {
        Family<Continuation> rest = continuations(scope);
        List<Family<Continuation.Pending>> forms = new ArrayList<>();
        forms.add(phrases.terms(scope).with(rest, Continuation.ThenApply::new));
        if (profile.has(Language.Form.MATCHING)) {
            forms.add(rest.map(Continuation.ThenMatch::new));
        }
        if (profile.has(Language.Form.TYPE_APPLICATION)) {
            forms.add(phrases.types(scope.inTerm()).with(rest, Continuation.ThenTypeApply::new));
        }
        return Family.union(forms);
    }

    /** A pending continuation costs one for its judgment and one for its placeholder. */
    private Family<Continuation> continuations(Census scope) {
        if (!has(Language.Form.WORKLISTS)) {
            return Family.free(DONE);
        }
        return continuations.computeIfAbsent(
                scope,
                key -> Family.union(List.of(
                        Family.free(DONE),
                        costing(2, () -> phrases.types(scope.inTyping()).map(Continuation.ThenSubtype::new)),
                        costing(2, () -> eliminations(scope).map(pending -> pending)))));
    }
}
