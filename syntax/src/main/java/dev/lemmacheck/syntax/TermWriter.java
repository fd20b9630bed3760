package dev.lemmacheck.syntax;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes terms with the fewest parentheses. */
final class TermWriter {
    /** How tightly the surroundings bind, from the loosest. */
    enum Level {
        OPEN,
        APPLICATION,
        ATOM
    }

    private final PhraseWriter out;

    TermWriter(PhraseWriter out) {
        this.out = out;
    }

    void write(Term term, Level level) {
        boolean parenthesised = levelOf(term).compareTo(level) < 0;
        RenamedBinder outer = out.scope();
        out.text(parenthesised ? "(" : "");
        if (term instanceof Term.Var var) {
            out.text(out.spell(NameSpace.TERM, var.name()));
        } else if (term instanceof Term.Literal literal) {
            out.text(literal.text());
        } else if (term instanceof Term.Lam lam) {
            out.moveTo(out.bind(NameSpace.TERM, lam.parameter(), Terms.free(lam.body())));
            out.text("\\" + out.spell(NameSpace.TERM, lam.parameter()) + ". ").term(lam.body());
        } else if (term instanceof Term.AnnotatedLam lam) {
            out.moveTo(out.bind(NameSpace.TERM, lam.parameter(), Terms.free(lam.body())));
            out.text("\\(" + out.spell(NameSpace.TERM, lam.parameter()) + " : ")
                    .type(lam.type())
                    .text("). ")
                    .term(lam.body());
        } else if (term instanceof Term.App app) {
            write(app.function(), Level.APPLICATION);
            out.text(" ");
            write(app.argument(), Level.ATOM);
        } else if (term instanceof Term.TApp app) {
            write(app.term(), Level.APPLICATION);
            out.text(" @").atomicType(app.argument());
        } else if (term instanceof Term.Anno anno) {
            out.text("(");
            annotated(anno.term(), anno.type());
            out.text(")");
        } else if (term instanceof Term.TLam lam) {
            out.text("/\\");
            out.quantifier(lam.variable(), lam.bound(), Terms.freeTypeVariables(new Term.Anno(lam.body(), lam.type())));
            out.text(". ");
            annotated(lam.body(), lam.type());
        } else if (term instanceof Term.Let let) {
            let(let);
        } else if (term instanceof Term.Con con) {
            constructor(con);
        }
        out.text(parenthesised ? ")" : "");
        out.moveTo(outer);
    }

    private void constructor(Term.Con con) {
        List<Term> parts = con.arguments();
        if (is(con, SpecialForms.IF, 3)) {
            out.text("if ").term(parts.get(0)).text(" then ").term(parts.get(1));
            out.text(" else ").term(parts.get(2));
        } else if (is(con, Term.Con.PAIR, 2)) {
            out.text("(").term(parts.get(0)).text(", ").term(parts.get(1)).text(")");
        } else {
            out.text(con.name());
            for (Term part : parts) {
                out.text(" ");
                write(part, Level.ATOM);
            }
        }
    }

    private void let(Term.Let let) {
        boolean generalised = is(let.value(), SpecialForms.DEF, 1);
        Term value = generalised ? ((Term.Con) let.value()).arguments().get(0) : let.value();
        Set<Name> free = Terms.free(let.body());
        out.text(generalised ? "def " : "let ");
        RenamedBinder inner;
        if (is(value, SpecialForms.FIX, 1)
                && ((Term.Con) value).arguments().get(0) instanceof Term.Lam itself
                && !Terms.free(itself).contains(let.name())) {
            free.addAll(Terms.free(itself));
            inner = out.bind(NameSpace.TERM, let.name(), free);
            out.moveTo(new RenamedBinder(NameSpace.TERM, itself.parameter(), inner.renamed(), out.scope()));
            out.text("rec " + inner.renamed().text() + " = ").term(itself.body());
        } else {
            inner = out.bind(NameSpace.TERM, let.name(), free);
            out.text(inner.renamed().text() + " = ").term(value);
        }
        out.moveTo(inner);
        out.text(" in ").term(let.body());
    }

    /** The last part of a term that reaches as far right as it can. */
    private static @Nullable Term tail(Term term) {
        if (term instanceof Term.Lam lam) {
            return lam.body();
        }
        if (term instanceof Term.AnnotatedLam lam) {
            return lam.body();
        }
        if (term instanceof Term.Let let) {
            return let.body();
        }
        return is(term, SpecialForms.IF, 3) ? ((Term.Con) term).arguments().get(2) : null;
    }

    private static Level levelOf(Term term) {
        if (term instanceof Term.TLam || tail(term) != null) {
            return Level.OPEN;
        }
        boolean applied = term instanceof Term.App
                || term instanceof Term.TApp
                || (term instanceof Term.Con con
                        && !is(con, Term.Con.PAIR, 2)
                        && !con.arguments().isEmpty());
        return applied ? Level.APPLICATION : Level.ATOM;
    }

    /** A term that ends in a type abstraction is parenthesised, so that no two colons meet. */
    private void annotated(Term term, Type type) {
        Term end = term;
        for (Term next = tail(end); next != null; next = tail(end)) {
            end = next;
        }
        write(term, end instanceof Term.TLam ? Level.ATOM : Level.OPEN);
        out.text(" : ").type(type);
    }

    private static boolean is(Term term, String constructor, int arity) {
        return term instanceof Term.Con con
                && con.name().equals(constructor)
                && con.arguments().size() == arity;
    }
}
