package dev.lemmacheck.generators;

import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Parts;
import dev.lemmacheck.syntax.Size;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All the types and terms of a case, and the cases that come of replacing them. These may be ill formed. */
final class Sites {
    private final Case subject;
    private final Language language;
    private final List<Site<Type>> types = new ArrayList<>();
    private final List<Site<Term>> terms = new ArrayList<>();

    Sites(Case subject, Language language) {
        this.subject = subject;
        this.language = language;
        new Rewriter(language) {
            @Override
            @Nullable
            Type replace(Worklist scope, Type type) {
                types.add(new Site<>(types.size(), scope, type));
                return null;
            }

            @Override
            @Nullable
            Term replace(Worklist scope, Term term) {
                terms.add(new Site<>(terms.size(), scope, term));
                return null;
            }
        }.rewrite(subject);
    }

    Case subject() {
        return subject;
    }

    Language language() {
        return language;
    }

    List<Site<Type>> types() {
        return types;
    }

    List<Site<Term>> terms() {
        return terms;
    }

    Case withType(Site<Type> site, Type replacement) {
        return withTypes(site, replacement, site, replacement);
    }

    /** Replaces two types at once. If the second lies inside the first, only the first is replaced. */
    Case withTypes(Site<Type> first, Type forFirst, Site<Type> second, Type forSecond) {
        Size size = Size.in(language);
        return new Rewriter(language) {
            private int next;

            @Override
            @Nullable
            Type replace(Worklist scope, Type type) {
                int position = next;
                boolean replaced = position == first.position() || position == second.position();
                next += replaced ? size.of(type) : 1;
                return !replaced ? null : position == first.position() ? forFirst : forSecond;
            }
        }.rewrite(subject);
    }

    Case withTerm(Site<Term> site, Term replacement) {
        return new Rewriter(language) {
            private int next;

            @Override
            @Nullable
            Term replace(Worklist scope, Term term) {
                return next++ == site.position() ? replacement : null;
            }
        }.rewrite(subject);
    }

    /** Replaces a type wherever it stands, in every part. */
    Case withEvery(Type old, Type replacement) {
        return new Rewriter(language) {
            @Override
            @Nullable
            Type replace(Worklist scope, Type type) {
                return Abstraction.same(type, old) ? replacement : null;
            }
        }.rewrite(subject);
    }

    /** Replaces a term wherever it stands, in every part. */
    Case withEvery(Term old, Term replacement) {
        return new Rewriter(language) {
            @Override
            @Nullable
            Term replace(Worklist scope, Term term) {
                return Alpha.equal(term, old) ? replacement : null;
            }
        }.rewrite(subject);
    }

    static List<Type> children(Type type) {
        if (type instanceof Type.Arrow arrow) {
            return List.of(arrow.from(), arrow.to());
        }
        if (type instanceof Type.Forall forall) {
            return List.of(forall.bound(), forall.body());
        }
        return type instanceof Type.Con con ? con.arguments() : List.of();
    }

    static List<Term> children(Term term) {
        List<Term> children = new ArrayList<>();
        Parts.forEachSubterm(term, children::add);
        return children;
    }
}
