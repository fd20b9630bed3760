package dev.lemmacheck.generators.structure;

import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** All the types and terms of a case, and the cases that come of replacing them. These may be ill formed. */
@API(status = API.Status.INTERNAL)
public final class Sites {
    private final Case subject;
    private final Vocabulary vocabulary;
    private final SiteCollector found;

    public Sites(Case subject, Vocabulary vocabulary) {
        this.subject = subject;
        this.vocabulary = vocabulary;
        this.found = new SiteCollector(subject, vocabulary);
    }

    public Case subject() {
        return subject;
    }

    /** The sites of another case in the same language. */
    public Sites of(Case other) {
        return new Sites(other, vocabulary);
    }

    /** The types and the terms together, from left to right and outside in. */
    public List<Site<?>> all() {
        return found.all;
    }

    public List<Site<Type>> types() {
        return found.types;
    }

    public List<Site<Term>> terms() {
        return found.terms;
    }

    /** A name with a greater id is new to the case. */
    public int highestId() {
        return found.highestId;
    }

    public Case withType(Site<Type> site, Type replacement) {
        return withTypes(site, replacement, site, replacement);
    }

    /** Replaces two types at once. If one lies inside the other, only the outer is replaced. */
    public Case withTypes(Site<Type> first, Type forFirst, Site<Type> second, Type forSecond) {
        return new ByPosition(first, forFirst, second, forSecond).rewrite(subject);
    }

    public Case withTerm(Site<Term> site, Term replacement) {
        return new ByPosition(site, replacement, site, replacement).rewrite(subject);
    }

    /** Goes only into the sites that hold one of the two that it replaces, and shares all the others. */
    private final class ByPosition extends Rewriter {
        private final Site<?> first;
        private final Object forFirst;
        private final Site<?> second;
        private final Object forSecond;
        private int next;

        ByPosition(Site<?> first, Object forFirst, Site<?> second, Object forSecond) {
            super(vocabulary);
            this.first = first;
            this.forFirst = forFirst;
            this.second = second;
            this.forSecond = forSecond;
        }

        @Override
        @Nullable
        Type replace(Type type) {
            Site<?> site = found.all.get(next);
            if (site.position == first.position || site.position == second.position) {
                return (Type) replacing(site);
            }
            return enters(site) ? null : type;
        }

        @Override
        @Nullable
        Term replace(Term term) {
            Site<?> site = found.all.get(next);
            if (site.position == first.position) {
                return (Term) replacing(site);
            }
            return enters(site) ? null : term;
        }

        private Object replacing(Site<?> site) {
            next = site.end;
            return site.position == first.position ? forFirst : forSecond;
        }

        private boolean enters(Site<?> site) {
            boolean enters = site.holds(first) || site.holds(second);
            next = enters ? next + 1 : site.end;
            return enters;
        }
    }

    /** Replaces a type wherever it stands, in every part. */
    public Case withEvery(Type old, Type replacement) {
        return new Rewriter(vocabulary) {
            @Override
            @Nullable
            Type replace(Type type) {
                return Alpha.equal(type, old) ? replacement : null;
            }

            @Override
            @Nullable
            Term replace(Term term) {
                return null;
            }
        }.rewrite(subject);
    }

    /** Replaces a term wherever it stands, in every part. */
    public Case withEvery(Term old, Term replacement) {
        return new Rewriter(vocabulary) {
            @Override
            Type replace(Type type) {
                return type;
            }

            @Override
            @Nullable
            Term replace(Term term) {
                return Alpha.equal(term, old) ? replacement : null;
            }
        }.rewrite(subject);
    }
}
