package dev.lemmacheck.generators.shrink;

import dev.lemmacheck.generators.structure.Scopes;
import dev.lemmacheck.generators.structure.Sites;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Parts;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The passes that remove and move entries. A declaration is the same in all parts that use its name. */
final class EntryPasses {
    private EntryPasses() {}

    /** Drops a declaration from all parts, or any entry but the only judgment from one part. */
    static boolean dropEntry(Sites sites, Predicate<Case> take) {
        Case subject = sites.subject();
        if (Pass.any(declarations(subject), declaration -> without(subject, declaration), take)) {
            return true;
        }
        for (int part = 0; part < subject.judgments().size(); part++) {
            List<Entry> entries = subject.judgments().get(part).entries();
            long judgments = entries.stream().filter(Judgment.class::isInstance).count();
            for (int index = entries.size() - 1; index >= 0; index--) {
                if (entries.get(index) instanceof Judgment && judgments == 1) {
                    continue;
                }
                List<Entry> rest = new ArrayList<>(entries);
                rest.remove(index);
                if (take.test(withPart(subject, part, Worklist.of(rest)))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Drops a declaration, and puts its bound, its solution or a leaf for its variable; or makes it plainer. */
    static boolean inlineDeclaration(Sites sites, Predicate<Case> take) {
        for (Worklist part : sites.subject().judgments()) {
            for (Worklist at = part; !at.isEmpty(); at = at.rest()) {
                if (at.last() instanceof Declaration declaration && inline(sites, at.rest(), declaration, take)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean inline(Sites sites, Worklist scope, Declaration declaration, Predicate<Case> take) {
        if (declaration instanceof Declaration.SubVar variable
                && take.test(asTypeVariable(sites.subject(), variable))) {
            return true;
        }
        Sites rest = sites.of(without(sites.subject(), declaration));
        if (declaration instanceof Declaration.Binding binding) {
            List<Term> values = TypeAndTermPasses.termLeaves(scope);
            Term identity = new Term.Lam(binding.name(), new Term.Var(binding.name()));
            values.addAll(List.of(identity, new Term.Lam(binding.name(), Term.Literal.UNIT)));
            return Pass.any(values, value -> rest.withEvery(new Term.Var(binding.name()), value), take);
        }
        Type variable = Scopes.variable(declaration);
        List<Type> values = TypeAndTermPasses.typeLeaves(scope);
        Parts.forEachType(declaration, type -> values.add(0, type));
        return variable != null && Pass.any(values, value -> rest.withEvery(variable, value), take);
    }

    private static Case asTypeVariable(Case subject, Declaration.SubVar variable) {
        Entry plain = new Declaration.TypeVar(variable.name(), variable.bound());
        return everyPart(
                subject,
                part -> Worklist.of(part.entries().stream()
                        .map(entry -> entry.equals(variable) ? plain : entry)
                        .toList()));
    }

    /** Swaps two neighbours before the last entry, in every part where they are neighbours. */
    static boolean swapEntries(Sites sites, Predicate<Case> take) {
        List<List<Entry>> pairs = new ArrayList<>();
        for (Worklist part : sites.subject().judgments()) {
            List<Entry> entries = part.entries();
            for (int index = 0; index + 2 < entries.size(); index++) {
                pairs.add(entries.subList(index, index + 2));
            }
        }
        return Pass.any(pairs, pair -> everyPart(sites.subject(), part -> swapped(part, pair)), take);
    }

    private static Worklist swapped(Worklist part, List<Entry> pair) {
        List<Entry> entries = new ArrayList<>(part.entries());
        int index = Collections.indexOfSubList(entries, pair);
        if (index >= 0) {
            Collections.swap(entries, index, index + 1);
        }
        return Worklist.of(entries);
    }

    /** From right to left, since later ones depend on earlier ones. */
    private static List<Declaration> declarations(Case subject) {
        List<Declaration> all = new ArrayList<>();
        for (Worklist part : subject.judgments()) {
            for (Worklist at = part; !at.isEmpty(); at = at.rest()) {
                if (at.last() instanceof Declaration declaration
                        && all.stream().noneMatch(known -> declareAlike(known, declaration))) {
                    all.add(declaration);
                }
            }
        }
        return all;
    }

    private static Case without(Case subject, Declaration dropped) {
        return everyPart(
                subject,
                part -> Worklist.of(part.entries().stream()
                        .filter(entry ->
                                !(entry instanceof Declaration declaration && declareAlike(declaration, dropped)))
                        .toList()));
    }

    private static boolean declareAlike(Declaration one, Declaration other) {
        Type variable = Scopes.variable(one);
        return one.name().equals(other.name())
                && (variable == null ? one.getClass() == other.getClass() : variable.equals(Scopes.variable(other)));
    }

    static Case everyPart(Case subject, UnaryOperator<Worklist> change) {
        return new Case(subject.judgments().stream().map(change).toList());
    }

    static Case withPart(Case subject, int index, Worklist part) {
        List<Worklist> parts = new ArrayList<>(subject.judgments());
        parts.set(index, part);
        return new Case(parts);
    }
}
