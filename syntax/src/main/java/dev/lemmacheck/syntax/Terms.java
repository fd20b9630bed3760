package dev.lemmacheck.syntax;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Free variables of terms, and capture-avoiding substitution in them. */
@API(status = API.Status.INTERNAL)
public final class Terms {
    private Terms() {}

    /** The term with its immediate types and subterms changed, with no regard for binders. */
    public static Term map(Term term, UnaryOperator<Type> types, UnaryOperator<Term> terms) {
        if (term instanceof Term.Lam lam) {
            return new Term.Lam(lam.parameter(), terms.apply(lam.body()));
        }
        if (term instanceof Term.AnnotatedLam lam) {
            return new Term.AnnotatedLam(lam.parameter(), types.apply(lam.type()), terms.apply(lam.body()));
        }
        if (term instanceof Term.App app) {
            return new Term.App(terms.apply(app.function()), terms.apply(app.argument()));
        }
        if (term instanceof Term.Anno anno) {
            return new Term.Anno(terms.apply(anno.term()), types.apply(anno.type()));
        }
        if (term instanceof Term.TApp app) {
            return new Term.TApp(terms.apply(app.term()), types.apply(app.argument()));
        }
        if (term instanceof Term.TLam lam) {
            return new Term.TLam(
                    lam.variable(), types.apply(lam.bound()), terms.apply(lam.body()), types.apply(lam.type()));
        }
        if (term instanceof Term.Let let) {
            return new Term.Let(let.name(), terms.apply(let.value()), terms.apply(let.body()));
        }
        if (term instanceof Term.Con con) {
            Term[] arguments = con.arguments().toArray(new Term[0]);
            for (int i = 0; i < arguments.length; i++) {
                arguments[i] = terms.apply(arguments[i]);
            }
            return new Term.Con(con.name(), List.of(arguments));
        }
        return term;
    }

    /** The free term variables, in the order in which they first occur. */
    public static Set<Name> free(Term term) {
        Set<Name> found = new LinkedHashSet<>();
        collectFree(term, found);
        return found;
    }

    private static void collectFree(Term term, Set<Name> found) {
        if (term instanceof Term.Var var) {
            found.add(var.name());
        } else if (term instanceof Term.Lam lam) {
            under(lam.parameter(), found, () -> collectFree(lam.body(), found));
        } else if (term instanceof Term.AnnotatedLam lam) {
            under(lam.parameter(), found, () -> collectFree(lam.body(), found));
        } else if (term instanceof Term.Let let) {
            collectFree(let.value(), found);
            under(let.name(), found, () -> collectFree(let.body(), found));
        } else {
            Parts.forEachSubterm(term, part -> collectFree(part, found));
        }
    }

    /** The type variables that are free in the term's annotations. */
    public static Set<Name> freeTypeVariables(Term term) {
        Set<Name> found = new LinkedHashSet<>();
        collectTypeVariables(term, found);
        return found;
    }

    private static void collectTypeVariables(Term term, Set<Name> found) {
        if (term instanceof Term.TLam lam) {
            found.addAll(Types.freeRigid(lam.quantified()));
            under(lam.variable(), found, () -> collectTypeVariables(lam.body(), found));
        } else {
            Parts.forEach(term, type -> found.addAll(Types.freeRigid(type)), part -> collectTypeVariables(part, found));
        }
    }

    private static void under(Name binder, Set<Name> found, Runnable collect) {
        boolean freeOutside = found.contains(binder);
        collect.run();
        if (!freeOutside) {
            found.remove(binder);
        }
    }

    /** {@code [by/variable]term}. The result may rebind names in scope: see {@link Renaming#apart}. */
    public static Term substitute(Term term, Name variable, Term by) {
        return replace(withBindersAbove(term, new Term.App(new Term.Var(variable), by)), variable, by);
    }

    private static Term replace(Term term, Name variable, Term by) {
        return term instanceof Term.Var var && var.name().equals(variable)
                ? by
                : map(term, type -> type, part -> replace(part, variable, by));
    }

    /** Renames every binder to a name that neither term holds, after which nothing can be captured. */
    private static Term withBindersAbove(Term term, Term other) {
        Term both = new Term.App(term, other);
        int[] highest = {
            Stream.concat(free(both).stream(), freeTypeVariables(both).stream())
                    .mapToInt(Name::id)
                    .max()
                    .orElse(0)
        };
        return new BinderWalk((space, old, scope) -> new Name(old.text(), ++highest[0])).term(term, null);
    }
}
