package dev.lemmacheck.generators.enumeration;

import static dev.lemmacheck.syntax.Continuation.End.DONE;
import static dev.lemmacheck.syntax.Type.Extreme.BOT;
import static dev.lemmacheck.syntax.Type.Extreme.TOP;

import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Renaming;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.WellFormed;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Lists trees with no regard for scope or for the language, and keeps those that {@link WellFormed} accepts: the
 * plain reference for the enumeration. A binder is named by the number of binders around it.
 */
final class BruteForce {
    private final Language language;
    private final int boundCost;

    BruteForce(Language language) {
        this.language = language;
        this.boundCost = language.has(Language.Form.BOUNDS) ? 1 : 0;
    }

    /** Every well-formed worklist that ends in a judgment, as {@link Renaming#numbered} spells it. */
    Set<Worklist> upTo(int size) {
        Set<Worklist> found = new HashSet<>();
        extend(Worklist.EMPTY, size, found);
        return found;
    }

    private void extend(Worklist prefix, int room, Set<Worklist> found) {
        for (int size = 1; size <= room; size++) {
            for (Entry entry : entries(prefix.length(), size)) {
                Worklist longer = prefix.push(entry);
                if (WellFormed.is(longer, language)) {
                    if (entry instanceof Judgment) {
                        found.add(Renaming.numbered(longer));
                    }
                    extend(longer, room - size, found);
                }
            }
        }
    }

    private static Name name(int depth) {
        return new Name("v", depth);
    }

    private List<Entry> entries(int depth, int size) {
        List<Entry> all = new ArrayList<>(judgments(depth, size));
        if (size == 1) {
            all.addAll(List.of(new Declaration.ExVar(name(depth)), new Declaration.Marker(name(depth))));
        }
        for (Type bound : bounds(depth, size - 1)) {
            all.addAll(
                    List.of(new Declaration.TypeVar(name(depth), bound), new Declaration.SubVar(name(depth), bound)));
        }
        for (Type type : types(depth, size - 1)) {
            all.addAll(List.of(new Declaration.Binding(name(depth), type), new Declaration.Solved(name(depth), type)));
        }
        return all;
    }

    private List<Judgment> judgments(int depth, int size) {
        List<Judgment> all = new ArrayList<>();
        for (int first = 1; first < size; first++) {
            int rest = size - 1 - first;
            for (Term term : terms(depth, first)) {
                types(depth, rest).forEach(type -> all.add(new Judgment.Check(term, type)));
                continuations(depth, rest).forEach(then -> all.add(new Judgment.Infer(term, then)));
            }
            for (Type type : types(depth, first)) {
                pending(depth, rest).forEach(pending -> all.add(pending.resume(type)));
            }
        }
        return all;
    }

    private List<Continuation> continuations(int depth, int size) {
        return size == 0 ? List.of(DONE) : List.copyOf(pending(depth, size - 2));
    }

    private List<Continuation.Pending> pending(int depth, int size) {
        List<Continuation.Pending> all = new ArrayList<>();
        for (int first = 0; first <= size; first++) {
            for (Continuation then : continuations(depth, size - first)) {
                terms(depth, first).forEach(term -> all.add(new Continuation.ThenApply(term, then)));
                types(depth, first).forEach(type -> all.add(new Continuation.ThenTypeApply(type, then)));
                if (first == 0) {
                    all.add(new Continuation.ThenMatch(then));
                }
            }
        }
        types(depth, size).forEach(type -> all.add(new Continuation.ThenSubtype(type)));
        return all;
    }

    private List<Type> bounds(int depth, int size) {
        return boundCost == 1 ? types(depth, size) : size == 0 ? List.of(TOP) : List.of();
    }

    private List<Type> types(int depth, int size) {
        List<Type> all = new ArrayList<>();
        if (size == 1) {
            all.addAll(List.of(Type.Base.UNIT, TOP, BOT));
            for (int index = 0; index < depth; index++) {
                all.addAll(List.of(new Type.Var(name(index)), new Type.Ex(name(index))));
            }
        }
        for (int first = 0; first < size - 1; first++) {
            int rest = size - 1 - first;
            for (Type left : types(depth, first)) {
                for (Type right : types(depth, rest)) {
                    all.addAll(List.of(new Type.Arrow(left, right), new Type.Con("Sum", List.of(left, right))));
                }
            }
            for (Type bound : bounds(depth, first)) {
                types(depth + 1, rest).forEach(body -> all.add(new Type.Forall(name(depth), bound, body)));
            }
        }
        return all;
    }

    private List<Term> terms(int depth, int size) {
        List<Term> all = new ArrayList<>();
        if (size == 1) {
            all.add(Term.Literal.UNIT);
            for (int index = 0; index < depth; index++) {
                all.add(new Term.Var(name(index)));
            }
        } else if (size > 1) {
            terms(depth + 1, size - 1).forEach(body -> all.add(new Term.Lam(name(depth), body)));
            terms(depth, size - 1).forEach(term -> all.add(new Term.Con("Inl", List.of(term))));
        }
        for (int first = 1; first < size - 1; first++) {
            int rest = size - 1 - first;
            for (Term left : terms(depth, first)) {
                terms(depth, rest).forEach(right -> all.add(new Term.App(left, right)));
                terms(depth + 1, rest).forEach(body -> all.add(new Term.Let(name(depth), left, body)));
                types(depth, rest)
                        .forEach(type -> all.addAll(List.of(new Term.Anno(left, type), new Term.TApp(left, type))));
            }
            for (Term body : terms(depth + 1, first)) {
                types(depth, rest).forEach(type -> all.add(new Term.AnnotatedLam(name(depth), type, body)));
                for (Type type : types(depth, rest + 1)) {
                    if (type instanceof Type.Forall forall) {
                        all.add(new Term.TLam(forall.variable(), forall.bound(), body, forall.body()));
                    }
                }
            }
        }
        return all;
    }
}
