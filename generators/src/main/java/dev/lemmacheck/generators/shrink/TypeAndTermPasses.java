package dev.lemmacheck.generators.shrink;

import static dev.lemmacheck.syntax.Type.Extreme.BOT;
import static dev.lemmacheck.syntax.Type.Extreme.TOP;

import dev.lemmacheck.generators.structure.Children;
import dev.lemmacheck.generators.structure.Inlining;
import dev.lemmacheck.generators.structure.Scopes;
import dev.lemmacheck.generators.structure.Site;
import dev.lemmacheck.generators.structure.Sites;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** The passes that replace types and terms: first every occurrence in every part, then one alone. */
final class TypeAndTermPasses {
    /** Pairs are many, so they wait until a case is small. */
    static final int MOST_SITES_FOR_PAIRS = 60;

    private TypeAndTermPasses() {}

    /** A term becomes a leaf or one of its own subterms. */
    static boolean simplifyTerm(Sites sites, Predicate<Case> take) {
        for (Site<Term> site : sites.terms()) {
            List<Term> simpler = termLeaves(site.scope());
            for (Term child : Children.of(site.node())) {
                simpler.add(child);
                simpler.addAll(Children.of(child));
            }
            if (replace(sites, site, simpler, take)) {
                return true;
            }
        }
        return false;
    }

    /** A binder goes: a redex or a {@code let} is inlined, or a leaf takes the place of the bound variable. */
    static boolean reduceTerm(Sites sites, Predicate<Case> take) {
        for (Site<Term> site : sites.terms()) {
            if (replace(sites, site, reducts(site.scope(), site.node()), take)) {
                return true;
            }
        }
        return false;
    }

    private static List<Term> reducts(Worklist scope, Term term) {
        List<Term> reducts = new ArrayList<>();
        if (term instanceof Term.App app && app.function() instanceof Term.Lam lam) {
            reducts.add(Inlining.substitute(lam.body(), lam.parameter(), app.argument()));
        } else if (term instanceof Term.Let let) {
            reducts.add(Inlining.substitute(let.body(), let.name(), let.value()));
            reducts.add(new Term.Lam(let.name(), let.body()));
        } else if (term instanceof Term.AnnotatedLam lam) {
            reducts.add(new Term.Lam(lam.parameter(), lam.body()));
            termLeaves(scope).forEach(leaf -> reducts.add(Inlining.substitute(lam.body(), lam.parameter(), leaf)));
        } else if (term instanceof Term.Lam lam) {
            termLeaves(scope).forEach(leaf -> reducts.add(Inlining.substitute(lam.body(), lam.parameter(), leaf)));
        } else if (term instanceof Term.TLam lam) {
            for (Type value : instances(scope, lam.quantified())) {
                Term body = Inlining.substitute(lam.body(), new Type.Var(lam.variable()), value);
                reducts.addAll(
                        List.of(body, new Term.Anno(body, lam.quantified().open(value))));
            }
        }
        return reducts;
    }

    private static boolean replace(Sites sites, Site<Term> site, List<Term> terms, Predicate<Case> take) {
        return Pass.any(terms, term -> sites.withEvery(site.node(), term), take)
                || Pass.any(terms, term -> sites.withTerm(site, term), take);
    }

    /** A type becomes a leaf or one of its own parts, and a quantifier an instance of itself. */
    static boolean simplifyType(Sites sites, Predicate<Case> take) {
        for (Site<Type> site : sites.types()) {
            List<Type> simpler = typeLeaves(site.scope());
            for (Type child : Children.of(site.node())) {
                simpler.add(child);
                simpler.addAll(Children.of(child));
            }
            if (site.node() instanceof Type.Forall forall) {
                instances(site.scope(), forall).forEach(value -> simpler.add(forall.open(value)));
            }
            if (Pass.any(simpler, type -> sites.withEvery(site.node(), type), take)
                    || Pass.any(simpler, type -> sites.withType(site, type), take)) {
                return true;
            }
        }
        return false;
    }

    /** Two types of one form, which must stay in step, are simplified in the same way. */
    static boolean simplifyTypePair(Sites sites, Predicate<Case> take) {
        List<Site<Type>> all = sites.types().size() > MOST_SITES_FOR_PAIRS ? List.of() : sites.types();
        for (int first = 0; first < all.size(); first++) {
            for (Site<Type> second : all.subList(first + 1, all.size())) {
                if (inStep(sites, all.get(first), second, take)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean inStep(Sites sites, Site<Type> first, Site<Type> second, Predicate<Case> take) {
        List<Type> ones = Children.of(first.node());
        List<Type> others = Children.of(second.node());
        for (int i = 0; i < Math.min(ones.size(), others.size()); i++) {
            if (take.test(sites.withTypes(first, ones.get(i), second, others.get(i)))) {
                return true;
            }
        }
        if (first.node() instanceof Type.Forall one && second.node() instanceof Type.Forall other) {
            return Pass.any(
                    instances(first.scope(), one),
                    value -> sites.withTypes(first, one.open(value), second, other.open(value)),
                    take);
        }
        return !(ones.isEmpty() && others.isEmpty())
                && take.test(sites.withTypes(first, Type.Base.UNIT, second, Type.Base.UNIT));
    }

    private static List<Type> instances(Worklist scope, Type.Forall forall) {
        List<Type> values = typeLeaves(scope);
        values.add(forall.bound());
        return values;
    }

    static List<Type> typeLeaves(Worklist scope) {
        List<Type> leaves = new ArrayList<>(List.of(Type.Base.UNIT, TOP, BOT));
        scope.entries().stream().map(Scopes::variable).filter(Objects::nonNull).forEach(leaves::add);
        return leaves;
    }

    static List<Term> termLeaves(Worklist scope) {
        List<Term> leaves = new ArrayList<>(List.of(Term.Literal.UNIT));
        for (Entry entry : scope.entries()) {
            if (entry instanceof Declaration.Binding binding) {
                leaves.add(new Term.Var(binding.name()));
            }
        }
        return leaves;
    }
}
